name: Webhooks
x-order: 60
description: What has happened, as a list of events and as signed requests to your server.
