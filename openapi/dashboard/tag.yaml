name: Dashboard
x-order: 97
description: The merchant's web app. It calls the same operations as any other client.
