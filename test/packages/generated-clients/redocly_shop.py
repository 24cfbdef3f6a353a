import os

from client import ApiError, Client

tillgate = Client(auth={"bearer": os.environ["TILLGATE_API_KEY"]})

for amount in ["1", "2", "3"]:
    reply = tillgate.create_invoice({"amount": amount, "currency": "USDT", "network": "ETH"})
    print("created", reply["data"]["amount"])

cursor = None
while True:
    page = tillgate.list_invoices(limit=2, cursor=cursor)
    print("page", *(invoice["amount"] for invoice in page["data"]))
    cursor = page["next_cursor"]
    if cursor is None:
        break

try:
    tillgate.get_invoice("inv_none")
except ApiError as error:
    print("error", error.status, error.body["error"]["code"])
