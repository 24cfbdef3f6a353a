// Generated from openapi/ by `npm run generate`. Do not edit.
import type { ErrorLayout, MethodEntry, Paged, RequestOptions } from "../src/calls.ts";
import type { operations } from "./api.ts";
import type { ErrorProfile } from "./error-types.ts";

export interface Methods {
  transactions: {
    /** Read a transaction: `GET /v1/transactions/{id}`. One row of the statement. Needs the scope `wallet:read`. */
    get(id: string, query?: Record<string, never>, options?: RequestOptions): Promise<operations["getTransaction"]["responses"][200]["content"]["application/json"]["data"]>;
    /** List transactions: `GET /v1/transactions`. The statement: one row, which never changes, for each change of `available`. To reconcile, read with `order=asc` and resume later from the last `sequence` that you saw. Needs the scope `wallet:read`. */
    list(query?: operations["listTransactions"]["parameters"]["query"], options?: RequestOptions): Paged<operations["listTransactions"]["responses"][200]["content"]["application/json"]["data"][number]>;
  };
  balances: {
    /** List balances: `GET /v1/balances`. One row for each asset that the merchant has ever had. Never paged. Needs the scope `wallet:read`. */
    list(query?: Record<string, never>, options?: RequestOptions): Promise<operations["listBalances"]["responses"][200]["content"]["application/json"]["data"]>;
  };
  currencies: {
    /** List currencies: `GET /v1/currencies`. Every currency on every network that this gateway serves. Never paged. Needs the scope `wallet:read`. */
    list(query?: Record<string, never>, options?: RequestOptions): Promise<operations["listCurrencies"]["responses"][200]["content"]["application/json"]["data"]>;
  };
  depositAddresses: {
    /** Get a deposit address: `POST /v1/deposit-addresses`. An address is never given to two merchants, and is yours on every EVM network. Any supported asset that reaches it is credited. Needs the scope `wallet:write`. */
    create(body: NonNullable<operations["createDepositAddress"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["createDepositAddress"]["responses"][200]["content"]["application/json"]["data"]>;
    /** List deposit addresses: `GET /v1/deposit-addresses`. Your deposit addresses, in the order in which they were made. The addresses of invoices are not among them. Needs the scope `wallet:read`. */
    list(query?: operations["listDepositAddresses"]["parameters"]["query"], options?: RequestOptions): Paged<operations["listDepositAddresses"]["responses"][200]["content"]["application/json"]["data"][number]>;
    /** Read a deposit address: `GET /v1/deposit-addresses/{id}`. The address, with its newest deposits. Needs the scope `wallet:read`. */
    get(id: string, query?: Record<string, never>, options?: RequestOptions): Promise<operations["getDepositAddress"]["responses"][200]["content"]["application/json"]["data"]>;
  };
  deposits: {
    /** List deposits: `GET /v1/deposits`. The deposits to your deposit addresses and to your invoices, in the order in which they were first seen. Needs the scope `wallet:read`. */
    list(query?: operations["listDeposits"]["parameters"]["query"], options?: RequestOptions): Paged<operations["listDeposits"]["responses"][200]["content"]["application/json"]["data"][number]>;
  };
  operator: {
    withdrawals: {
      /** Approve a withdrawal: `POST /v1/operator/withdrawals/{id}/approve`. Lets a withdrawal in `pending_approval` go on. The withdrawals of one payout are approved together. */
      approve(id: string, body?: NonNullable<operations["approveWithdrawal"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["approveWithdrawal"]["responses"][200]["content"]["application/json"]["data"]>;
      /** Reject a withdrawal: `POST /v1/operator/withdrawals/{id}/reject`. Fails a withdrawal that is not yet signed, whether it waits for approval or for anything else, and gives its hold back. The unsigned withdrawals of one payout are rejected together. */
      reject(id: string, body?: NonNullable<operations["rejectWithdrawal"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["rejectWithdrawal"]["responses"][200]["content"]["application/json"]["data"]>;
    };
    approvals: {
      /** List withdrawals that await approval: `GET /v1/operator/approvals`. Every merchant's withdrawals in `pending_approval`. */
      list(query?: operations["listApprovals"]["parameters"]["query"], options?: RequestOptions): Paged<operations["listApprovals"]["responses"][200]["content"]["application/json"]["data"][number]>;
    };
    orders: {
      /** List energy orders that await a provider: `GET /v1/operator/orders`. Every merchant's `pending` orders that were sent to a provider, and the gateway's own such rentals. */
      list(query?: operations["listPendingEnergyOrders"]["parameters"]["query"], options?: RequestOptions): Paged<operations["listPendingEnergyOrders"]["responses"][200]["content"]["application/json"]["data"][number]>;
      /** Resolve an energy order: `POST /v1/operator/orders/{id}/resolve`. Ends a `pending` order whose outcome its provider does not give. Find out first what the provider did: it is not asked again. An order that no provider has been sent ends by itself, and is a conflict here. */
      resolve(id: string, body: NonNullable<operations["resolveEnergyOrder"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["resolveEnergyOrder"]["responses"][200]["content"]["application/json"]["data"]>;
    };
    matchedPayments: {
      /** Cancel all of a merchant's open matched payments: `POST /v1/operator/merchants/{id}/matched-payments/cancel`. Cancels the `matched` and `paid` payments that this merchant asked for, up to 200 in one request, and gives their coins back to the offers. Suspend the merchant first, or it can make more. */
      cancelAll(id: string, body: NonNullable<operations["cancelMerchantMatchedPayments"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["cancelMerchantMatchedPayments"]["responses"][200]["content"]["application/json"]["data"]>;
      /** List matched payments that await confirmation: `GET /v1/operator/matched-payments`. Every merchant's payments in `paid`, in the order in which they were marked. */
      list(query?: operations["listPaidMatchedPayments"]["parameters"]["query"], options?: RequestOptions): Paged<operations["listPaidMatchedPayments"]["responses"][200]["content"]["application/json"]["data"][number]>;
      /** Resolve a matched payment: `POST /v1/operator/matched-payments/{id}/resolve`. Ends a `matched` or `paid` payment on which its two sides do not agree, or completes an `expired` one whose fiat came late. The coins for that come from the offer if it still has them, and otherwise from the counterparty's available balance. The pause, and the counterparty's status, debt and daily cap, can each refuse it. */
      resolve(id: string, body: NonNullable<operations["resolveMatchedPayment"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["resolveMatchedPayment"]["responses"][200]["content"]["application/json"]["data"]>;
    };
    offers: {
      /** Cancel any merchant's offer: `POST /v1/operator/offers/{id}/cancel`. Gives what is `remaining` back to the merchant that made the offer. Its open payments stay open. */
      cancel(id: string, body?: NonNullable<operations["cancelMerchantOffer"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["cancelMerchantOffer"]["responses"][200]["content"]["application/json"]["data"]>;
      /** List a merchant's open offers: `GET /v1/operator/merchants/{id}/offers`. The offers of one merchant that are `open`. */
      list(id: string, query?: operations["listMerchantOffers"]["parameters"]["query"], options?: RequestOptions): Paged<operations["listMerchantOffers"]["responses"][200]["content"]["application/json"]["data"][number]>;
    };
    customers: {
      /** Add a customer: `POST /v1/operator/merchants/{id}/customers`. Lets you block or verify someone before their first payment. An address that is known gives its customer. */
      create(id: string, body: NonNullable<operations["createCustomer"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["createCustomer"]["responses"][200]["content"]["application/json"]["data"]>;
      /** Read a customer: `GET /v1/operator/customers/{id}`. The customer's standing with the operator. The processor may keep one of its own. */
      get(id: string, query?: Record<string, never>, options?: RequestOptions): Promise<operations["getCustomer"]["responses"][200]["content"]["application/json"]["data"]>;
      /** Change a customer's standing: `PATCH /v1/operator/customers/{id}`. Changes the fields that are given. The change holds for the customer's next payment, on every instance. */
      update(id: string, body: NonNullable<operations["updateCustomer"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["updateCustomer"]["responses"][200]["content"]["application/json"]["data"]>;
      /** List customers: `GET /v1/operator/customers`. A customer is an email address at one merchant, and is made by the first attempt to pay. */
      list(query?: operations["listCustomers"]["parameters"]["query"], options?: RequestOptions): Paged<operations["listCustomers"]["responses"][200]["content"]["application/json"]["data"][number]>;
    };
    settlements: {
      /** Record a settlement: `POST /v1/operator/merchants/{id}/settlements`. Takes dollars that you pay out to the merchant's bank off its balance. It sends no money itself. The same reference with the same amount is refused as a conflict, so that one transfer is not recorded twice. */
      create(id: string, body: NonNullable<operations["createSettlement"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["createSettlement"]["responses"][200]["content"]["application/json"]["data"]>;
      /** List a merchant's settlements: `GET /v1/operator/merchants/{id}/settlements`. What has been recorded as paid out to this merchant. */
      list(id: string, query?: operations["listMerchantSettlements"]["parameters"]["query"], options?: RequestOptions): Paged<operations["listMerchantSettlements"]["responses"][200]["content"]["application/json"]["data"][number]>;
    };
    keys: {
      /** Make a key for a merchant: `POST /v1/operator/merchants/{id}/keys`. Without `scopes`, the key has every scope, also those that later releases add. */
      create(id: string, body?: NonNullable<operations["createMerchantKey"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["createMerchantKey"]["responses"][200]["content"]["application/json"]["data"]>;
      /** List a merchant's keys: `GET /v1/operator/merchants/{id}/keys`. The merchant's keys, revoked ones too, without their secrets. */
      list(id: string, query?: operations["listMerchantKeys"]["parameters"]["query"], options?: RequestOptions): Paged<operations["listMerchantKeys"]["responses"][200]["content"]["application/json"]["data"][number]>;
      /** Revoke any key: `POST /v1/operator/keys/{id}/revoke`. Ends the key and its tokens for good. */
      revoke(id: string, body?: NonNullable<operations["revokeMerchantKey"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["revokeMerchantKey"]["responses"][200]["content"]["application/json"]["data"]>;
      /** Change any key's secret: `POST /v1/operator/keys/{id}/rotate`. For a merchant that has lost its secret. The id stays, and with it the key's idempotency records. */
      rotate(id: string, body?: NonNullable<operations["rotateMerchantKey"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["rotateMerchantKey"]["responses"][200]["content"]["application/json"]["data"]>;
    };
    merchants: {
      /** Make a merchant: `POST /v1/operator/merchants`. The merchant starts active, with no keys, caps or fee. */
      create(body: NonNullable<operations["createMerchant"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["createMerchant"]["responses"][200]["content"]["application/json"]["data"]>;
      /** List merchants: `GET /v1/operator/merchants`. Every merchant, with its settings. */
      list(query?: operations["listMerchants"]["parameters"]["query"], options?: RequestOptions): Paged<operations["listMerchants"]["responses"][200]["content"]["application/json"]["data"][number]>;
      /** Read a merchant: `GET /v1/operator/merchants/{id}`. One merchant, with its settings. */
      get(id: string, query?: Record<string, never>, options?: RequestOptions): Promise<operations["getMerchant"]["responses"][200]["content"]["application/json"]["data"]>;
      /** Change a merchant: `PATCH /v1/operator/merchants/{id}`. Changes the fields that are given; a list replaces the old one, and `null` clears a field. The change holds for the next request on this instance, and within a second on the others. */
      update(id: string, body: NonNullable<operations["updateMerchant"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["updateMerchant"]["responses"][200]["content"]["application/json"]["data"]>;
    };
    /** Audit the ledger: `GET /v1/operator/audit`. Recomputes every balance from the ledger, matches every hold with its owner, compares custody with the chains, and checks that they hold what merchants are owed. It reads one snapshot, and stops no writer. */
    audit(query?: Record<string, never>, options?: RequestOptions): Promise<operations["getAudit"]["responses"][200]["content"]["application/json"]["data"]>;
    switches: {
      /** Read the switches: `GET /v1/operator/switches`. The switches hold for every merchant. */
      get(query?: Record<string, never>, options?: RequestOptions): Promise<operations["getSwitches"]["responses"][200]["content"]["application/json"]["data"]>;
      /** Change the switches: `PATCH /v1/operator/switches`. The change holds for the next request on this instance, and within a second on the others. */
      update(body: NonNullable<operations["updateSwitches"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["updateSwitches"]["responses"][200]["content"]["application/json"]["data"]>;
    };
    actions: {
      /** List what the operator did: `GET /v1/operator/actions`. One row for each change made with the operator token, committed with the change. */
      list(query?: operations["listOperatorActions"]["parameters"]["query"], options?: RequestOptions): Paged<operations["listOperatorActions"]["responses"][200]["content"]["application/json"]["data"][number]>;
    };
    custody: {
      /** Show custody: `GET /v1/operator/custody`. For each network, the hot wallet, how far the chain has been read, and whatever is waiting. Never paged. */
      list(query?: Record<string, never>, options?: RequestOptions): Promise<operations["listCustody"]["responses"][200]["content"]["application/json"]["data"]>;
      /** Reconcile unknown transactions: `POST /v1/operator/custody/reconcile`. Says what each of these unknown transactions was, all or none. Signing on the network resumes when none is left. What a transaction took is the operator's loss, unless a withdrawal or a merchant is named for it. */
      reconcile(body: NonNullable<operations["reconcileCustody"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["reconcileCustody"]["responses"][200]["content"]["application/json"]["data"]>;
    };
    ach: {
      flags: {
        /** Accept a late return: `POST /v1/operator/ach/flags/{id}/book`. Books a return that was flagged as `late`, and so takes the money back from the merchant. */
        book(id: string, body?: NonNullable<operations["bookAchFlag"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["bookAchFlag"]["responses"][200]["content"]["application/json"]["data"]>;
        /** List flagged returns: `GET /v1/operator/ach/flags`. The returns and notices, from a file or from the processor, that were recorded and not booked. */
        list(query?: operations["listAchFlags"]["parameters"]["query"], options?: RequestOptions): Paged<operations["listAchFlags"]["responses"][200]["content"]["application/json"]["data"][number]>;
      };
      merchants: {
        /** Cancel a merchant's unfiled debits: `POST /v1/operator/ach/merchants/{id}/cancel-debits`. Cancels the merchant's ACH debits that are in no file yet, up to 10,000 in one request, whatever the merchant's status. Each payment becomes `cancelled`. Refund credits are not cancelled. */
        cancelDebits(id: string, body?: NonNullable<operations["cancelAchDebits"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["cancelAchDebits"]["responses"][200]["content"]["application/json"]["data"]>;
      };
      files: {
        /** Export a NACHA file: `POST /v1/operator/ach/files`. Puts the debits and refund credits that wait, up to 10,000, into a new file for the next banking day. No entry is ever in two files. From here on the gateway takes the file as sent. A full file is shared evenly among merchants. The entries of a merchant who is not active wait for a later file, as do credits while refunds are paused or their merchant is in debt. */
        create(body?: NonNullable<operations["createAchFile"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["createAchFile"]["responses"][200]["content"]["application/json"]["data"]>;
        /** List NACHA files: `GET /v1/operator/ach/files`. The files that have been exported, without their content. */
        list(query?: operations["listAchFiles"]["parameters"]["query"], options?: RequestOptions): Paged<operations["listAchFiles"]["responses"][200]["content"]["application/json"]["data"][number]>;
        /** Fetch a NACHA file again: `GET /v1/operator/ach/files/{id}`. The same bytes as when it was exported. */
        get(id: string, query?: Record<string, never>, options?: RequestOptions): Promise<operations["getAchFile"]["responses"][200]["content"]["application/json"]["data"]>;
      };
      returns: {
        /** Import a return file: `POST /v1/operator/ach/returns`. Books the returns in a bank's file, each once, and says what became of each in the file's order. The whole file is checked first: one that is truncated, does not balance, or has entries and no return is a validation error that names the line, and books nothing. */
        import(body: Uint8Array, options?: RequestOptions): Promise<operations["importAchReturns"]["responses"][200]["content"]["application/json"]["data"]>;
      };
      payments: {
        /** Unbar a bank account: `POST /v1/operator/ach/payments/{id}/unbar`. Lets the payment's merchant debit its bank account again after an R02, R07, R10 or R16. Get the customer's new authorisation first. No money moves, and another such return bars the account anew. */
        unbar(id: string, body?: NonNullable<operations["unbarAchAccount"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["unbarAchAccount"]["responses"][200]["content"]["application/json"]["data"]>;
      };
    };
  };
  withdrawals: {
    /** Cancel a withdrawal: `POST /v1/withdrawals/{id}/cancel`. Stops a withdrawal that is not yet signed, and gives its hold back. It becomes `failed`, with the code `cancelled`. Once it is signed the answer is `CONFLICT`, even if its status is still `pending`. This also cancels one recipient of a payout, or the withdrawal of a refund. Needs the scope `withdrawals:write`. */
    cancel(id: string, body?: NonNullable<operations["cancelWithdrawal"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["cancelWithdrawal"]["responses"][200]["content"]["application/json"]["data"]>;
    /** Withdraw: `POST /v1/withdrawals`. Holds the amount plus the fee, then waits up to 5 seconds for the broadcast, so that it can answer with `tx_hash`. After that it answers with the withdrawal as it stands. Needs the scope `withdrawals:write`. */
    create(body: NonNullable<operations["createWithdrawal"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["createWithdrawal"]["responses"][200]["content"]["application/json"]["data"]>;
    /** List withdrawals: `GET /v1/withdrawals`. Your withdrawals, in the order in which they were made. The list includes those that carry out a payout or a refund, which have a `source_id`. Needs the scope `wallet:read`. */
    list(query?: operations["listWithdrawals"]["parameters"]["query"], options?: RequestOptions): Paged<operations["listWithdrawals"]["responses"][200]["content"]["application/json"]["data"][number]>;
    /** Read a withdrawal: `GET /v1/withdrawals/{id}`. The withdrawal as it now stands. Needs the scope `wallet:read`. */
    get(id: string, query?: Record<string, never>, options?: RequestOptions): Promise<operations["getWithdrawal"]["responses"][200]["content"]["application/json"]["data"]>;
  };
  invoices: {
    /** Cancel an invoice: `POST /v1/invoices/{id}/cancel`. Closes an invoice that is `awaiting_deposit`. Money that reaches it later is still credited, and can be refunded. Needs the scope `invoices:write`. */
    cancel(id: string, body?: NonNullable<operations["cancelInvoice"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["cancelInvoice"]["responses"][200]["content"]["application/json"]["data"]>;
    /** Create an invoice: `POST /v1/invoices`. Send the customer to `checkout_url`, or show `deposit_address` yourself. Any supported asset that reaches the address is credited, but only the one asked for pays the invoice. Needs the scope `invoices:write`. */
    create(body: NonNullable<operations["createInvoice"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["createInvoice"]["responses"][200]["content"]["application/json"]["data"]>;
    /** List invoices: `GET /v1/invoices`. Your invoices, in the order in which they were made. Needs the scope `invoices:read`. */
    list(query?: operations["listInvoices"]["parameters"]["query"], options?: RequestOptions): Paged<operations["listInvoices"]["responses"][200]["content"]["application/json"]["data"][number]>;
    /** Read an invoice: `GET /v1/invoices/{id}`. The invoice as it now stands. Needs the scope `invoices:read`. */
    get(id: string, query?: Record<string, never>, options?: RequestOptions): Promise<operations["getInvoice"]["responses"][200]["content"]["application/json"]["data"]>;
    /** Refund an invoice: `POST /v1/invoices/{id}/refunds`. For an invoice that is paid, or closed with money in it. Its refunds together never pass what was received less the invoice's fee, and you pay the withdrawal fee on top. It answers once the money is held. Needs the scope `refunds:write`. */
    refund(id: string, body: NonNullable<operations["createRefund"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["createRefund"]["responses"][200]["content"]["application/json"]["data"]>;
  };
  refunds: {
    /** Read a refund: `GET /v1/refunds/{id}`. The refund as it now stands. Needs the scope `refunds:read`. */
    get(id: string, query?: Record<string, never>, options?: RequestOptions): Promise<operations["getRefund"]["responses"][200]["content"]["application/json"]["data"]>;
    /** List refunds: `GET /v1/refunds`. The refunds of your invoices, in the order in which they were made. Needs the scope `refunds:read`. */
    list(query?: operations["listRefunds"]["parameters"]["query"], options?: RequestOptions): Paged<operations["listRefunds"]["responses"][200]["content"]["application/json"]["data"][number]>;
  };
  payouts: {
    /** Create a payout: `POST /v1/payouts`. Holds every recipient's amount and fee, or none, and answers without waiting for the network. A refusal names the recipient at fault in `details.recipient_index`. The daily cap and the approval threshold judge the total. Needs the scope `payouts:write`. */
    create(body: NonNullable<operations["createPayout"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["createPayout"]["responses"][200]["content"]["application/json"]["data"]>;
    /** List payouts: `GET /v1/payouts`. Your payouts, in the order in which they were made. Needs the scope `payouts:read`. */
    list(query?: operations["listPayouts"]["parameters"]["query"], options?: RequestOptions): Paged<operations["listPayouts"]["responses"][200]["content"]["application/json"]["data"][number]>;
    /** Read a payout: `GET /v1/payouts/{id}`. The payout as it now stands. Needs the scope `payouts:read`. */
    get(id: string, query?: Record<string, never>, options?: RequestOptions): Promise<operations["getPayout"]["responses"][200]["content"]["application/json"]["data"]>;
  };
  checkout: {
    /** Follow an invoice's payment: `GET /checkout/{token}/status`. What an invoice's checkout page polls. A page of your own may poll it too. */
    getProgress(token: string, query?: Record<string, never>, options?: RequestOptions): Promise<operations["getInvoiceProgress"]["responses"][200]["content"]["application/json"]["data"]>;
  };
  sandbox: {
    /** Pay an invoice in the sandbox: `POST /sandbox/checkout/{token}/pay`. The checkout page's test button. Mines a transfer of what is left to pay, if the invoice is open. A live gateway does not have it. */
    payInvoice(token: string, body?: NonNullable<operations["paySandboxInvoice"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["paySandboxInvoice"]["responses"][200]["content"]["application/json"]["data"]>;
    /** Return an ACH debit in the sandbox: `POST /v1/sandbox/ach-returns`. Has the sandbox processor report that the bank returned one of your debits. A second return changes nothing, and one that comes after 60 days is only flagged to the operator. Needs the scope `sandbox:write`. */
    returnAch(body: NonNullable<operations["createSandboxAchReturn"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["createSandboxAchReturn"]["responses"][200]["content"]["application/json"]["data"]>;
    /** Move the clock: `POST /v1/sandbox/clock`. Moves business time: expiry, caps, retries, settlement and the life of an `Idempotency-Key`. Signatures, keys, tokens, rate limits and lockouts stay on real time. */
    advanceClock(body: NonNullable<operations["advanceSandboxClock"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["advanceSandboxClock"]["responses"][200]["content"]["application/json"]["data"]>;
    /** Send a deposit: `POST /v1/sandbox/deposits`. Mines a transfer on the sandbox chain to one of your addresses. Needs the scope `sandbox:write`. */
    deposit(body: NonNullable<operations["createSandboxDeposit"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["createSandboxDeposit"]["responses"][200]["content"]["application/json"]["data"]>;
    /** Mine blocks: `POST /v1/sandbox/blocks`. Adds `count` blocks. With `reorg_depth`, that many of the newest blocks are first replaced: the sandbox deposits in them are gone, and the gateway's own withdrawals are mined again. */
    mine(body: NonNullable<operations["mineSandboxBlocks"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["mineSandboxBlocks"]["responses"][200]["content"]["application/json"]["data"]>;
    /** Arm a fault: `POST /v1/sandbox/faults`. Makes a part fail the next `times` that it is used. `internal_error` and `unclassified_error` strike the next merchant requests that pass authentication. */
    setFault(body: NonNullable<operations["setSandboxFault"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["setSandboxFault"]["responses"][200]["content"]["application/json"]["data"]>;
  };
  orders: {
    /** Order energy: `POST /v1/orders`. Holds the cost in TRX and buys from the cheapest provider that can fill the order, and from the next only after a definite refusal. It waits up to 5 seconds for the delegation, and after that answers with the order as it stands. Needs the scope `orders:write`. */
    create(body: NonNullable<operations["createEnergyOrder"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["createEnergyOrder"]["responses"][200]["content"]["application/json"]["data"]>;
    /** List energy orders: `GET /v1/orders`. Your orders, each as it now stands. Needs the scope `orders:read`. */
    list(query?: operations["listEnergyOrders"]["parameters"]["query"], options?: RequestOptions): Paged<operations["listEnergyOrders"]["responses"][200]["content"]["application/json"]["data"][number]>;
    /** Read an energy order: `GET /v1/orders/{id}`. The order as it now stands. Needs the scope `orders:read`. */
    get(id: string, query?: Record<string, never>, options?: RequestOptions): Promise<operations["getEnergyOrder"]["responses"][200]["content"]["application/json"]["data"]>;
  };
  prices: {
    /** List energy prices: `GET /v1/prices`. The quote of each provider that can fill such an order now, cheapest first. A quote binds nobody. Needs the scope `orders:read`. */
    list(query?: operations["listEnergyPrices"]["parameters"]["query"], options?: RequestOptions): Promise<operations["listEnergyPrices"]["responses"][200]["content"]["application/json"]["data"]>;
  };
  webhookEndpoints: {
    /** Add a webhook endpoint: `POST /v1/webhook-endpoints`. It gets the events that happen from now on. A merchant may have 16 endpoints, unless the operator has changed its `max_webhook_endpoints`. Needs the scope `webhooks:write`. */
    create(body: NonNullable<operations["createWebhookEndpoint"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["createWebhookEndpoint"]["responses"][200]["content"]["application/json"]["data"]>;
    /** List webhook endpoints: `GET /v1/webhook-endpoints`. The merchant's endpoints, disabled ones too, without their secrets. Needs the scope `webhooks:read`. */
    list(query?: operations["listWebhookEndpoints"]["parameters"]["query"], options?: RequestOptions): Paged<operations["listWebhookEndpoints"]["responses"][200]["content"]["application/json"]["data"][number]>;
    /** Delete a webhook endpoint: `DELETE /v1/webhook-endpoints/{id}`. Drops its secrets and whatever it has yet to get. Its past deliveries stay in the log. Needs the scope `webhooks:write`. */
    delete(id: string, query?: Record<string, never>, options?: RequestOptions): Promise<operations["deleteWebhookEndpoint"]["responses"][200]["content"]["application/json"]["data"]>;
    /** Read a webhook endpoint: `GET /v1/webhook-endpoints/{id}`. The endpoint as it now stands, without its secret. Needs the scope `webhooks:read`. */
    get(id: string, query?: Record<string, never>, options?: RequestOptions): Promise<operations["getWebhookEndpoint"]["responses"][200]["content"]["application/json"]["data"]>;
    /** Change a webhook endpoint: `PATCH /v1/webhook-endpoints/{id}`. Changes the fields that are given, and keeps the signing secret. Waiting retries go to the new `url`, which also replaces any user name and password. A key's old secret, in its grace period, can neither change the URL nor enable the endpoint. Needs the scope `webhooks:write`. */
    update(id: string, body: NonNullable<operations["updateWebhookEndpoint"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["updateWebhookEndpoint"]["responses"][200]["content"]["application/json"]["data"]>;
    /** Change an endpoint's secret: `POST /v1/webhook-endpoints/{id}/rotate`. Through the grace period each delivery is signed with the old secret and the new, so either verifies it. Needs the scope `webhooks:write`. */
    rotate(id: string, body?: NonNullable<operations["rotateWebhookEndpoint"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["rotateWebhookEndpoint"]["responses"][200]["content"]["application/json"]["data"]>;
  };
  events: {
    /** Read an event: `GET /v1/events/{id}`. The event, exactly as a webhook delivers it. It never changes. Needs the scope `webhooks:read`. */
    get(id: string, query?: Record<string, never>, options?: RequestOptions): Promise<operations["getEvent"]["responses"][200]["content"]["application/json"]["data"]>;
    /** List an event's deliveries: `GET /v1/events/{id}/deliveries`. One row for each attempt that has ended, kept for 30 days. Needs the scope `webhooks:read`. */
    deliveries(id: string, query?: operations["listEventDeliveries"]["parameters"]["query"], options?: RequestOptions): Paged<operations["listEventDeliveries"]["responses"][200]["content"]["application/json"]["data"][number]>;
    /** List events: `GET /v1/events`. Every event, whether or not an endpoint took it. To catch up, read with `order=asc` from the last `sequence` that you saw. Needs the scope `webhooks:read`. */
    list(query?: operations["listEvents"]["parameters"]["query"], options?: RequestOptions): Paged<operations["listEvents"]["responses"][200]["content"]["application/json"]["data"][number]>;
    /** Deliver an event again: `POST /v1/events/{id}/redeliver`. Sends it at once, with three more days of retries, to every active endpoint that takes its type, even one that is newer than the event. Needs the scope `webhooks:write`. */
    redeliver(id: string, body?: NonNullable<operations["redeliverEvent"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["redeliverEvent"]["responses"][200]["content"]["application/json"]["data"]>;
  };
  matchedPayments: {
    /** Cancel a matched payment: `POST /v1/matched-payments/{id}/cancel`. Ends a payment that is still `matched`, or a `paid` one that is disputed, and gives its coins back to the offer. It is for the merchant; to the counterparty it is not found. Needs the scope `matched-payments:write`. */
    cancel(id: string, body?: NonNullable<operations["cancelMatchedPayment"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["cancelMatchedPayment"]["responses"][200]["content"]["application/json"]["data"]>;
    /** Confirm that the fiat arrived: `POST /v1/matched-payments/{id}/confirm`. Releases the escrow of a `matched` or `paid` payment to its merchant, for good. It is for the counterparty; to the merchant it is not found. Needs the scope `matched-payments:write`. */
    confirm(id: string, body?: NonNullable<operations["confirmMatchedPayment"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["confirmMatchedPayment"]["responses"][200]["content"]["application/json"]["data"]>;
    /** Match a payment: `POST /v1/matched-payments`. Takes the offer with the lowest rate, then the oldest, that can cover the whole payment and is not your own. If there is none, the request waits for one until its window ends. Needs the scope `matched-payments:write`. */
    create(body: NonNullable<operations["createMatchedPayment"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["createMatchedPayment"]["responses"][200]["content"]["application/json"]["data"]>;
    /** List matched payments: `GET /v1/matched-payments`. Those that you asked for, and those that draw on your offers. Needs the scope `matched-payments:read`. */
    list(query?: operations["listMatchedPayments"]["parameters"]["query"], options?: RequestOptions): Paged<operations["listMatchedPayments"]["responses"][200]["content"]["application/json"]["data"][number]>;
    /** Say that the fiat did not arrive: `POST /v1/matched-payments/{id}/dispute`. Disputes a `paid` payment, which stays `paid`. The merchant can then cancel it. After 72 hours it expires if at least three counterparties dispute that merchant's payments, and they outnumber those that only confirm them. It is for the counterparty; to the merchant it is not found. Needs the scope `matched-payments:write`. */
    dispute(id: string, body?: NonNullable<operations["disputeMatchedPayment"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["disputeMatchedPayment"]["responses"][200]["content"]["application/json"]["data"]>;
    /** Read a matched payment: `GET /v1/matched-payments/{id}`. The payment as your side sees it. Needs the scope `matched-payments:read`. */
    get(id: string, query?: Record<string, never>, options?: RequestOptions): Promise<operations["getMatchedPayment"]["responses"][200]["content"]["application/json"]["data"]>;
    /** Mark a matched payment paid: `POST /v1/matched-payments/{id}/mark-paid`. Says that the customer has paid, which stops the expiry. It is for the merchant; to the counterparty it is not found. Needs the scope `matched-payments:write`. */
    markPaid(id: string, body?: NonNullable<operations["markMatchedPaymentPaid"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["markMatchedPaymentPaid"]["responses"][200]["content"]["application/json"]["data"]>;
  };
  offers: {
    /** Cancel an offer: `POST /v1/offers/{id}/cancel`. Gives back what is `remaining`. What open payments have reserved stays in escrow, and comes back if they are cancelled or expire. Needs the scope `offers:write`. */
    cancel(id: string, body?: NonNullable<operations["cancelOffer"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["cancelOffer"]["responses"][200]["content"]["application/json"]["data"]>;
    /** Offer crypto for fiat: `POST /v1/offers`. Puts `amount` in escrow, where it counts against the daily cap. Other merchants' payments draw on it until it is sold or cancelled. Needs the scope `offers:write`. */
    create(body: NonNullable<operations["createOffer"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["createOffer"]["responses"][200]["content"]["application/json"]["data"]>;
    /** List your offers: `GET /v1/offers`. No merchant sees another's offers. Needs the scope `offers:read`. */
    list(query?: operations["listOffers"]["parameters"]["query"], options?: RequestOptions): Paged<operations["listOffers"]["responses"][200]["content"]["application/json"]["data"][number]>;
    /** Read an offer: `GET /v1/offers/{id}`. The offer as it now stands. Needs the scope `offers:read`. */
    get(id: string, query?: Record<string, never>, options?: RequestOptions): Promise<operations["getOffer"]["responses"][200]["content"]["application/json"]["data"]>;
  };
  th: {
    promptpayPayments: {
      /** Match a PromptPay payment: `POST /v1/th/promptpay-payments`. A matched payment in THB, against PromptPay offers only, with the `qr_payload` that the customer scans. It is for merchants whose `country` is `TH`. The other routes for matched payments serve it from then on. Needs the scope `matched-payments:write`. */
      create(body: NonNullable<operations["createPromptpayPayment"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["createPromptpayPayment"]["responses"][200]["content"]["application/json"]["data"]>;
    };
  };
  payments: {
    /** Cancel a payment: `POST /v1/payments/{id}/cancel`. Ends a payment that is `requires_method`, or an ACH debit that is `processing` and still waits for a bank file. A debit is either filed or cancelled, never both. Needs the scope `payments:write`. */
    cancel(id: string, body?: NonNullable<operations["cancelPayment"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["cancelPayment"]["responses"][200]["content"]["application/json"]["data"]>;
    /** Give a payment its method: `POST /v1/payments/{id}/confirm`. Charges a payment that is `requires_method`. If the method is refused, the payment waits for another. Once the customer has been given the processor's hosted page, it can be paid only there. Needs the scope `payments:write`. */
    confirm(id: string, body: NonNullable<operations["confirmPayment"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["confirmPayment"]["responses"][200]["content"]["application/json"]["data"]>;
    /** Take a payment: `POST /v1/payments`. Checks the customer's standing, then charges the method. Without one the payment is `requires_method`, and has a `checkout_url`. If the processor's reply is lost, the payment is `processing` until it has been looked up. Every refusal here leaves the `Idempotency-Key` unused. Needs the scope `payments:write`. */
    create(body: NonNullable<operations["createPayment"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["createPayment"]["responses"][200]["content"]["application/json"]["data"]>;
    /** List payments: `GET /v1/payments`. Your card and ACH payments. Needs the scope `payments:read`. */
    list(query?: operations["listPayments"]["parameters"]["query"], options?: RequestOptions): Paged<operations["listPayments"]["responses"][200]["content"]["application/json"]["data"][number]>;
    refunds: {
      /** Refund a payment: `POST /v1/payments/{id}/refunds`. Sends money back the way it came. The payment must have settled, and not have been returned or charged back. Its refunds together never pass its amount less its fee. To refund all that is left, send `{}`. Needs the scope `refunds:write`. */
      create(id: string, body: NonNullable<operations["createPaymentRefund"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["createPaymentRefund"]["responses"][200]["content"]["application/json"]["data"]>;
      /** List a payment's refunds: `GET /v1/payments/{id}/refunds`. Its refunds, the failed ones too. Needs the scope `payments:read`. */
      list(id: string, query?: operations["listPaymentRefunds"]["parameters"]["query"], options?: RequestOptions): Paged<operations["listPaymentRefunds"]["responses"][200]["content"]["application/json"]["data"][number]>;
    };
    /** Read a payment: `GET /v1/payments/{id}`. The payment as it now stands. Needs the scope `payments:read`. */
    get(id: string, query?: Record<string, never>, options?: RequestOptions): Promise<operations["getPayment"]["responses"][200]["content"]["application/json"]["data"]>;
  };
  settlements: {
    /** List settlements: `GET /v1/settlements`. The dollars that the operator has paid out to your bank. Needs the scope `payments:read`. */
    list(query?: operations["listSettlements"]["parameters"]["query"], options?: RequestOptions): Paged<operations["listSettlements"]["responses"][200]["content"]["application/json"]["data"][number]>;
  };
  keys: {
    /** Make a key: `POST /v1/keys`. The new key may have no more rights than the caller: no other scopes, no wider whitelist, no weaker signing, no later expiry and no higher limit. Needs the scope `keys:write`. */
    create(body?: NonNullable<operations["createKey"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["createKey"]["responses"][200]["content"]["application/json"]["data"]>;
    /** List keys: `GET /v1/keys`. The merchant's keys, revoked ones too, without their secrets. Needs the scope `keys:read`. */
    list(query?: operations["listKeys"]["parameters"]["query"], options?: RequestOptions): Paged<operations["listKeys"]["responses"][200]["content"]["application/json"]["data"][number]>;
    /** Revoke a key: `POST /v1/keys/{id}/revoke`. Ends the key and its tokens for good. Keys that it made live on, unless a retired secret made them; `created_by` finds them. Needs the scope `keys:write`. */
    revoke(id: string, body?: NonNullable<operations["revokeKey"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["revokeKey"]["responses"][200]["content"]["application/json"]["data"]>;
    /** Change a key's secret: `POST /v1/keys/{id}/rotate`. The id stays, and with it the key's idempotency records. Its tokens die at once. The caller must have every right that the key has. A key that rotates itself should give a grace period: without one, a lost reply locks it out. Needs the scope `keys:write`. */
    rotate(id: string, body?: NonNullable<operations["rotateKey"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["rotateKey"]["responses"][200]["content"]["application/json"]["data"]>;
  };
  tokens: {
    /** Swap a key for a token: `POST /v1/tokens`. Makes a JWT for a browser or another place that should not hold the secret. It shares its key's limit and whitelist, and dies when the key is rotated or revoked. It cannot make tokens, and changes keys only in its first five minutes. */
    create(body?: NonNullable<operations["createToken"]["requestBody"]>["content"]["application/json"], options?: RequestOptions): Promise<operations["createToken"]["responses"][200]["content"]["application/json"]["data"]>;
  };
  /** Check credentials: `GET /v1/ping`. Says who the caller is. Any working key or token may call it. */
  ping(query?: Record<string, never>, options?: RequestOptions): Promise<operations["ping"]["responses"][200]["content"]["application/json"]["data"]>;
  system: {
    /** Check that the process is up: `GET /healthz`. Answers without touching the database. Use it as a liveness probe. */
    health(query?: Record<string, never>, options?: RequestOptions): Promise<operations["getHealth"]["responses"][200]["content"]["application/json"]["data"]>;
    /** Check that the gateway can serve: `GET /readyz`. Succeeds while the database answers. Use it as a readiness probe. */
    ready(query?: Record<string, never>, options?: RequestOptions): Promise<operations["getReadiness"]["responses"][200]["content"]["application/json"]["data"]>;
  };
}

export const methods: Record<string, MethodEntry> = {
  "transactions.get": ["GET","/v1/transactions/{id}","object"],
  "balances.list": ["GET","/v1/balances","list"],
  "currencies.list": ["GET","/v1/currencies","list"],
  "transactions.list": ["GET","/v1/transactions","page"],
  "depositAddresses.create": ["POST","/v1/deposit-addresses","object"],
  "depositAddresses.list": ["GET","/v1/deposit-addresses","page"],
  "depositAddresses.get": ["GET","/v1/deposit-addresses/{id}","object"],
  "deposits.list": ["GET","/v1/deposits","page"],
  "operator.withdrawals.approve": ["POST","/v1/operator/withdrawals/{id}/approve","object"],
  "withdrawals.cancel": ["POST","/v1/withdrawals/{id}/cancel","object"],
  "withdrawals.create": ["POST","/v1/withdrawals","object"],
  "withdrawals.list": ["GET","/v1/withdrawals","page"],
  "withdrawals.get": ["GET","/v1/withdrawals/{id}","object"],
  "operator.approvals.list": ["GET","/v1/operator/approvals","page"],
  "operator.withdrawals.reject": ["POST","/v1/operator/withdrawals/{id}/reject","object"],
  "invoices.cancel": ["POST","/v1/invoices/{id}/cancel","object"],
  "invoices.create": ["POST","/v1/invoices","object"],
  "invoices.list": ["GET","/v1/invoices","page"],
  "invoices.get": ["GET","/v1/invoices/{id}","object"],
  "invoices.refund": ["POST","/v1/invoices/{id}/refunds","object"],
  "refunds.get": ["GET","/v1/refunds/{id}","object"],
  "refunds.list": ["GET","/v1/refunds","page"],
  "payouts.create": ["POST","/v1/payouts","object"],
  "payouts.list": ["GET","/v1/payouts","page"],
  "payouts.get": ["GET","/v1/payouts/{id}","object"],
  "checkout.getProgress": ["GET","/checkout/{token}/status","object"],
  "sandbox.payInvoice": ["POST","/sandbox/checkout/{token}/pay","object"],
  "orders.create": ["POST","/v1/orders","object"],
  "orders.list": ["GET","/v1/orders","page"],
  "orders.get": ["GET","/v1/orders/{id}","object"],
  "prices.list": ["GET","/v1/prices","list"],
  "operator.orders.list": ["GET","/v1/operator/orders","page"],
  "operator.orders.resolve": ["POST","/v1/operator/orders/{id}/resolve","object"],
  "webhookEndpoints.create": ["POST","/v1/webhook-endpoints","object"],
  "webhookEndpoints.list": ["GET","/v1/webhook-endpoints","page"],
  "webhookEndpoints.delete": ["DELETE","/v1/webhook-endpoints/{id}","object"],
  "webhookEndpoints.get": ["GET","/v1/webhook-endpoints/{id}","object"],
  "webhookEndpoints.update": ["PATCH","/v1/webhook-endpoints/{id}","object"],
  "events.get": ["GET","/v1/events/{id}","object"],
  "events.deliveries": ["GET","/v1/events/{id}/deliveries","page"],
  "events.list": ["GET","/v1/events","page"],
  "events.redeliver": ["POST","/v1/events/{id}/redeliver","object"],
  "webhookEndpoints.rotate": ["POST","/v1/webhook-endpoints/{id}/rotate","object"],
  "matchedPayments.cancel": ["POST","/v1/matched-payments/{id}/cancel","object"],
  "operator.matchedPayments.cancelAll": ["POST","/v1/operator/merchants/{id}/matched-payments/cancel","object"],
  "operator.offers.cancel": ["POST","/v1/operator/offers/{id}/cancel","object"],
  "offers.cancel": ["POST","/v1/offers/{id}/cancel","object"],
  "matchedPayments.confirm": ["POST","/v1/matched-payments/{id}/confirm","object"],
  "matchedPayments.create": ["POST","/v1/matched-payments","object"],
  "matchedPayments.list": ["GET","/v1/matched-payments","page"],
  "offers.create": ["POST","/v1/offers","object"],
  "offers.list": ["GET","/v1/offers","page"],
  "th.promptpayPayments.create": ["POST","/v1/th/promptpay-payments","object"],
  "matchedPayments.dispute": ["POST","/v1/matched-payments/{id}/dispute","object"],
  "matchedPayments.get": ["GET","/v1/matched-payments/{id}","object"],
  "offers.get": ["GET","/v1/offers/{id}","object"],
  "operator.offers.list": ["GET","/v1/operator/merchants/{id}/offers","page"],
  "operator.matchedPayments.list": ["GET","/v1/operator/matched-payments","page"],
  "matchedPayments.markPaid": ["POST","/v1/matched-payments/{id}/mark-paid","object"],
  "operator.matchedPayments.resolve": ["POST","/v1/operator/matched-payments/{id}/resolve","object"],
  "payments.cancel": ["POST","/v1/payments/{id}/cancel","object"],
  "payments.confirm": ["POST","/v1/payments/{id}/confirm","object"],
  "operator.customers.create": ["POST","/v1/operator/merchants/{id}/customers","object"],
  "payments.create": ["POST","/v1/payments","object"],
  "payments.list": ["GET","/v1/payments","page"],
  "payments.refunds.create": ["POST","/v1/payments/{id}/refunds","object"],
  "payments.refunds.list": ["GET","/v1/payments/{id}/refunds","page"],
  "sandbox.returnAch": ["POST","/v1/sandbox/ach-returns","object"],
  "operator.settlements.create": ["POST","/v1/operator/merchants/{id}/settlements","object"],
  "operator.settlements.list": ["GET","/v1/operator/merchants/{id}/settlements","page"],
  "operator.customers.get": ["GET","/v1/operator/customers/{id}","object"],
  "operator.customers.update": ["PATCH","/v1/operator/customers/{id}","object"],
  "payments.get": ["GET","/v1/payments/{id}","object"],
  "operator.customers.list": ["GET","/v1/operator/customers","page"],
  "settlements.list": ["GET","/v1/settlements","page"],
  "keys.create": ["POST","/v1/keys","object"],
  "keys.list": ["GET","/v1/keys","page"],
  "operator.keys.create": ["POST","/v1/operator/merchants/{id}/keys","object"],
  "operator.keys.list": ["GET","/v1/operator/merchants/{id}/keys","page"],
  "tokens.create": ["POST","/v1/tokens","object"],
  "ping": ["GET","/v1/ping","object"],
  "keys.revoke": ["POST","/v1/keys/{id}/revoke","object"],
  "operator.keys.revoke": ["POST","/v1/operator/keys/{id}/revoke","object"],
  "keys.rotate": ["POST","/v1/keys/{id}/rotate","object"],
  "operator.keys.rotate": ["POST","/v1/operator/keys/{id}/rotate","object"],
  "operator.merchants.create": ["POST","/v1/operator/merchants","object"],
  "operator.merchants.list": ["GET","/v1/operator/merchants","page"],
  "operator.audit": ["GET","/v1/operator/audit","object"],
  "operator.merchants.get": ["GET","/v1/operator/merchants/{id}","object"],
  "operator.merchants.update": ["PATCH","/v1/operator/merchants/{id}","object"],
  "operator.switches.get": ["GET","/v1/operator/switches","object"],
  "operator.switches.update": ["PATCH","/v1/operator/switches","object"],
  "operator.actions.list": ["GET","/v1/operator/actions","page"],
  "operator.custody.list": ["GET","/v1/operator/custody","list"],
  "operator.custody.reconcile": ["POST","/v1/operator/custody/reconcile","object"],
  "operator.ach.flags.book": ["POST","/v1/operator/ach/flags/{id}/book","object"],
  "operator.ach.merchants.cancelDebits": ["POST","/v1/operator/ach/merchants/{id}/cancel-debits","object"],
  "operator.ach.files.create": ["POST","/v1/operator/ach/files","object"],
  "operator.ach.files.list": ["GET","/v1/operator/ach/files","page"],
  "operator.ach.files.get": ["GET","/v1/operator/ach/files/{id}","object"],
  "operator.ach.returns.import": ["POST","/v1/operator/ach/returns","list"],
  "operator.ach.flags.list": ["GET","/v1/operator/ach/flags","page"],
  "operator.ach.payments.unbar": ["POST","/v1/operator/ach/payments/{id}/unbar","object"],
  "sandbox.advanceClock": ["POST","/v1/sandbox/clock","object"],
  "sandbox.deposit": ["POST","/v1/sandbox/deposits","object"],
  "sandbox.mine": ["POST","/v1/sandbox/blocks","object"],
  "sandbox.setFault": ["POST","/v1/sandbox/faults","object"],
  "system.health": ["GET","/healthz","object"],
  "system.ready": ["GET","/readyz","object"],
};

export const errorLayouts: Record<ErrorProfile, ErrorLayout> = {
  "standard": {"code":["error","code"],"message":["message"],"details":["error","details"]},
  "detailed": {"code":["error","code"],"message":["error","message"],"details":["error","details"]},
  "flagged": {"code":["error","code"],"message":["error","message"]},
  "flat": {"message":["message"]},
  "lowercase": {"code":["error","code"],"message":["error","message"],"details":["error","details"]},
  "problem": {"code":["code"],"message":["detail"],"details":[],"reserved":["type","title","status","detail","code","request_id","..."]},
  "traced": {"code":["error","code"],"message":["error","message"]},
};
