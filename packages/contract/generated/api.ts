// Generated from openapi/ by `npm run generate`. Do not edit.
export interface paths {
    "/v1/transactions/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a transaction
         * @description One row of the statement.
         *
         *     Needs the scope `wallet:read`.
         */
        get: operations["getTransaction"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/balances": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List balances
         * @description One row for each asset that the merchant has ever had. Never paged.
         *
         *     Needs the scope `wallet:read`.
         */
        get: operations["listBalances"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/currencies": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List currencies
         * @description Every currency on every network that this gateway serves. Never paged.
         *
         *     Needs the scope `wallet:read`.
         */
        get: operations["listCurrencies"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/transactions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List transactions
         * @description The statement: one row, which never changes, for each change of `available`. To reconcile, read with `order=asc` and resume later from the last `sequence` that you saw.
         *
         *     Needs the scope `wallet:read`.
         */
        get: operations["listTransactions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/deposit-addresses": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List deposit addresses
         * @description Your deposit addresses, in the order in which they were made. The addresses of invoices are not among them.
         *
         *     Needs the scope `wallet:read`.
         */
        get: operations["listDepositAddresses"];
        put?: never;
        /**
         * Get a deposit address
         * @description An address is never given to two merchants, and is yours on every EVM network. Any supported asset that reaches it is credited.
         *
         *     Needs the scope `wallet:write`.
         */
        post: operations["createDepositAddress"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/deposit-addresses/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a deposit address
         * @description The address, with its newest deposits.
         *
         *     Needs the scope `wallet:read`.
         */
        get: operations["getDepositAddress"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/deposits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List deposits
         * @description The deposits to your deposit addresses and to your invoices, in the order in which they were first seen.
         *
         *     Needs the scope `wallet:read`.
         */
        get: operations["listDeposits"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operator/withdrawals/{id}/approve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Approve a withdrawal
         * @description Lets a withdrawal in `pending_approval` go on. The withdrawals of one payout are approved together.
         */
        post: operations["approveWithdrawal"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/withdrawals/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel a withdrawal
         * @description Stops a withdrawal that is not yet signed, and gives its hold back. It becomes `failed`, with the code `cancelled`. Once it is signed the answer is `CONFLICT`, even if its status is still `pending`. This also cancels one recipient of a payout, or the withdrawal of a refund.
         *
         *     Needs the scope `withdrawals:write`.
         */
        post: operations["cancelWithdrawal"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/withdrawals": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List withdrawals
         * @description Your withdrawals, in the order in which they were made. The list includes those that carry out a payout or a refund, which have a `source_id`.
         *
         *     Needs the scope `wallet:read`.
         */
        get: operations["listWithdrawals"];
        put?: never;
        /**
         * Withdraw
         * @description Holds the amount plus the fee, then waits up to 5 seconds for the broadcast, so that it can answer with `tx_hash`. After that it answers with the withdrawal as it stands.
         *
         *     Needs the scope `withdrawals:write`.
         */
        post: operations["createWithdrawal"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/withdrawals/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a withdrawal
         * @description The withdrawal as it now stands.
         *
         *     Needs the scope `wallet:read`.
         */
        get: operations["getWithdrawal"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operator/approvals": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List withdrawals that await approval
         * @description Every merchant's withdrawals in `pending_approval`.
         */
        get: operations["listApprovals"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operator/withdrawals/{id}/reject": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Reject a withdrawal
         * @description Fails a withdrawal that is not yet signed, whether it waits for approval or for anything else, and gives its hold back. The unsigned withdrawals of one payout are rejected together.
         */
        post: operations["rejectWithdrawal"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/invoices/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel an invoice
         * @description Closes an invoice that is `awaiting_deposit`. Money that reaches it later is still credited, and can be refunded.
         *
         *     Needs the scope `invoices:write`.
         */
        post: operations["cancelInvoice"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/invoices": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List invoices
         * @description Your invoices, in the order in which they were made.
         *
         *     Needs the scope `invoices:read`.
         */
        get: operations["listInvoices"];
        put?: never;
        /**
         * Create an invoice
         * @description Send the customer to `checkout_url`, or show `deposit_address` yourself. Any supported asset that reaches the address is credited, but only the one asked for pays the invoice.
         *
         *     Needs the scope `invoices:write`.
         */
        post: operations["createInvoice"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/invoices/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an invoice
         * @description The invoice as it now stands.
         *
         *     Needs the scope `invoices:read`.
         */
        get: operations["getInvoice"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/invoices/{id}/refunds": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Refund an invoice
         * @description For an invoice that is paid, or closed with money in it. Its refunds together never pass what was received less the invoice's fee, and you pay the withdrawal fee on top. It answers once the money is held.
         *
         *     Needs the scope `refunds:write`.
         */
        post: operations["createRefund"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/refunds/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a refund
         * @description The refund as it now stands.
         *
         *     Needs the scope `refunds:read`.
         */
        get: operations["getRefund"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/refunds": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List refunds
         * @description The refunds of your invoices, in the order in which they were made.
         *
         *     Needs the scope `refunds:read`.
         */
        get: operations["listRefunds"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payouts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List payouts
         * @description Your payouts, in the order in which they were made.
         *
         *     Needs the scope `payouts:read`.
         */
        get: operations["listPayouts"];
        put?: never;
        /**
         * Create a payout
         * @description Holds every recipient's amount and fee, or none, and answers without waiting for the network. A refusal names the recipient at fault in `details.recipient_index`. The daily cap and the approval threshold judge the total.
         *
         *     Needs the scope `payouts:write`.
         */
        post: operations["createPayout"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payouts/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a payout
         * @description The payout as it now stands.
         *
         *     Needs the scope `payouts:read`.
         */
        get: operations["getPayout"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/checkout/{token}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Open a checkout page
         * @description The page behind the `checkout_url` of an invoice or a payment.
         */
        get: operations["getCheckoutPage"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/checkout/{token}/status": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Follow an invoice's payment
         * @description What an invoice's checkout page polls. A page of your own may poll it too.
         */
        get: operations["getInvoiceProgress"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/sandbox/checkout/{token}/pay": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Pay an invoice in the sandbox
         * @description The checkout page's test button. Mines a transfer of what is left to pay, if the invoice is open. A live gateway does not have it.
         */
        post: operations["paySandboxInvoice"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/orders": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List energy orders
         * @description Your orders, each as it now stands.
         *
         *     Needs the scope `orders:read`.
         */
        get: operations["listEnergyOrders"];
        put?: never;
        /**
         * Order energy
         * @description Holds the cost in TRX and buys from the cheapest provider that can fill the order, and from the next only after a definite refusal. It waits up to 5 seconds for the delegation, and after that answers with the order as it stands.
         *
         *     Needs the scope `orders:write`.
         */
        post: operations["createEnergyOrder"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/orders/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an energy order
         * @description The order as it now stands.
         *
         *     Needs the scope `orders:read`.
         */
        get: operations["getEnergyOrder"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/prices": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List energy prices
         * @description The quote of each provider that can fill such an order now, cheapest first. A quote binds nobody.
         *
         *     Needs the scope `orders:read`.
         */
        get: operations["listEnergyPrices"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operator/orders": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List energy orders that await a provider
         * @description Every merchant's `pending` orders that were sent to a provider, and the gateway's own such rentals.
         */
        get: operations["listPendingEnergyOrders"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operator/orders/{id}/resolve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Resolve an energy order
         * @description Ends a `pending` order whose outcome its provider does not give. Find out first what the provider did: it is not asked again. An order that no provider has been sent ends by itself, and is a conflict here.
         */
        post: operations["resolveEnergyOrder"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/webhook-endpoints": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List webhook endpoints
         * @description The merchant's endpoints, disabled ones too, without their secrets.
         *
         *     Needs the scope `webhooks:read`.
         */
        get: operations["listWebhookEndpoints"];
        put?: never;
        /**
         * Add a webhook endpoint
         * @description It gets the events that happen from now on. A merchant may have 16 endpoints, unless the operator has changed its `max_webhook_endpoints`.
         *
         *     Needs the scope `webhooks:write`.
         */
        post: operations["createWebhookEndpoint"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/webhook-endpoints/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a webhook endpoint
         * @description The endpoint as it now stands, without its secret.
         *
         *     Needs the scope `webhooks:read`.
         */
        get: operations["getWebhookEndpoint"];
        put?: never;
        post?: never;
        /**
         * Delete a webhook endpoint
         * @description Drops its secrets and whatever it has yet to get. Its past deliveries stay in the log.
         *
         *     Needs the scope `webhooks:write`.
         */
        delete: operations["deleteWebhookEndpoint"];
        options?: never;
        head?: never;
        /**
         * Change a webhook endpoint
         * @description Changes the fields that are given, and keeps the signing secret. Waiting retries go to the new `url`, which also replaces any user name and password. A key's old secret, in its grace period, can neither change the URL nor enable the endpoint.
         *
         *     Needs the scope `webhooks:write`.
         */
        patch: operations["updateWebhookEndpoint"];
        trace?: never;
    };
    "/v1/events/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an event
         * @description The event, exactly as a webhook delivers it. It never changes.
         *
         *     Needs the scope `webhooks:read`.
         */
        get: operations["getEvent"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/events/{id}/deliveries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List an event's deliveries
         * @description One row for each attempt that has ended, kept for 30 days.
         *
         *     Needs the scope `webhooks:read`.
         */
        get: operations["listEventDeliveries"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List events
         * @description Every event, whether or not an endpoint took it. To catch up, read with `order=asc` from the last `sequence` that you saw.
         *
         *     Needs the scope `webhooks:read`.
         */
        get: operations["listEvents"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/events/{id}/redeliver": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Deliver an event again
         * @description Sends it at once, with three more days of retries, to every active endpoint that takes its type, even one that is newer than the event.
         *
         *     Needs the scope `webhooks:write`.
         */
        post: operations["redeliverEvent"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/webhook-endpoints/{id}/rotate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Change an endpoint's secret
         * @description Through the grace period each delivery is signed with the old secret and the new, so either verifies it.
         *
         *     Needs the scope `webhooks:write`.
         */
        post: operations["rotateWebhookEndpoint"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/matched-payments/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel a matched payment
         * @description Ends a payment that is still `matched`, or a `paid` one that is disputed, and gives its coins back to the offer. It is for the merchant; to the counterparty it is not found.
         *
         *     Needs the scope `matched-payments:write`.
         */
        post: operations["cancelMatchedPayment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operator/merchants/{id}/matched-payments/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel all of a merchant's open matched payments
         * @description Cancels the `matched` and `paid` payments that this merchant asked for, up to 200 in one request, and gives their coins back to the offers. Suspend the merchant first, or it can make more.
         */
        post: operations["cancelMerchantMatchedPayments"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operator/offers/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel any merchant's offer
         * @description Gives what is `remaining` back to the merchant that made the offer. Its open payments stay open.
         */
        post: operations["cancelMerchantOffer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/offers/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel an offer
         * @description Gives back what is `remaining`. What open payments have reserved stays in escrow, and comes back if they are cancelled or expire.
         *
         *     Needs the scope `offers:write`.
         */
        post: operations["cancelOffer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/matched-payments/{id}/confirm": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Confirm that the fiat arrived
         * @description Releases the escrow of a `matched` or `paid` payment to its merchant, for good. It is for the counterparty; to the merchant it is not found.
         *
         *     Needs the scope `matched-payments:write`.
         */
        post: operations["confirmMatchedPayment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/matched-payments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List matched payments
         * @description Those that you asked for, and those that draw on your offers.
         *
         *     Needs the scope `matched-payments:read`.
         */
        get: operations["listMatchedPayments"];
        put?: never;
        /**
         * Match a payment
         * @description Takes the offer with the lowest rate, then the oldest, that can cover the whole payment and is not your own. If there is none, the request waits for one until its window ends.
         *
         *     Needs the scope `matched-payments:write`.
         */
        post: operations["createMatchedPayment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/offers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List your offers
         * @description No merchant sees another's offers.
         *
         *     Needs the scope `offers:read`.
         */
        get: operations["listOffers"];
        put?: never;
        /**
         * Offer crypto for fiat
         * @description Puts `amount` in escrow, where it counts against the daily cap. Other merchants' payments draw on it until it is sold or cancelled.
         *
         *     Needs the scope `offers:write`.
         */
        post: operations["createOffer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/th/promptpay-payments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Match a PromptPay payment
         * @description A matched payment in THB, against PromptPay offers only, with the `qr_payload` that the customer scans. It is for merchants whose `country` is `TH`. The other routes for matched payments serve it from then on.
         *
         *     Needs the scope `matched-payments:write`.
         */
        post: operations["createPromptpayPayment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/matched-payments/{id}/dispute": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Say that the fiat did not arrive
         * @description Disputes a `paid` payment, which stays `paid`. The merchant can then cancel it. After 72 hours it expires if at least three counterparties dispute that merchant's payments, and they outnumber those that only confirm them. It is for the counterparty; to the merchant it is not found.
         *
         *     Needs the scope `matched-payments:write`.
         */
        post: operations["disputeMatchedPayment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/matched-payments/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a matched payment
         * @description The payment as your side sees it.
         *
         *     Needs the scope `matched-payments:read`.
         */
        get: operations["getMatchedPayment"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/offers/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an offer
         * @description The offer as it now stands.
         *
         *     Needs the scope `offers:read`.
         */
        get: operations["getOffer"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operator/merchants/{id}/offers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a merchant's open offers
         * @description The offers of one merchant that are `open`.
         */
        get: operations["listMerchantOffers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operator/matched-payments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List matched payments that await confirmation
         * @description Every merchant's payments in `paid`, in the order in which they were marked.
         */
        get: operations["listPaidMatchedPayments"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/matched-payments/{id}/mark-paid": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Mark a matched payment paid
         * @description Says that the customer has paid, which stops the expiry. It is for the merchant; to the counterparty it is not found.
         *
         *     Needs the scope `matched-payments:write`.
         */
        post: operations["markMatchedPaymentPaid"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operator/matched-payments/{id}/resolve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Resolve a matched payment
         * @description Ends a `matched` or `paid` payment on which its two sides do not agree, or completes an `expired` one whose fiat came late. The coins for that come from the offer if it still has them, and otherwise from the counterparty's available balance. The pause, and the counterparty's status, debt and daily cap, can each refuse it.
         */
        post: operations["resolveMatchedPayment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payments/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel a payment
         * @description Ends a payment that is `requires_method`, or an ACH debit that is `processing` and still waits for a bank file. A debit is either filed or cancelled, never both.
         *
         *     Needs the scope `payments:write`.
         */
        post: operations["cancelPayment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/sandbox/verify/{token}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Pass a check in the sandbox
         * @description The verification page's button. It verifies any customer who is not blocked.
         */
        post: operations["completeSandboxVerification"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payments/{id}/confirm": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Give a payment its method
         * @description Charges a payment that is `requires_method`. If the method is refused, the payment waits for another. Once the customer has been given the processor's hosted page, it can be paid only there.
         *
         *     Needs the scope `payments:write`.
         */
        post: operations["confirmPayment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operator/merchants/{id}/customers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Add a customer
         * @description Lets you block or verify someone before their first payment. An address that is known gives its customer.
         */
        post: operations["createCustomer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List payments
         * @description Your card and ACH payments.
         *
         *     Needs the scope `payments:read`.
         */
        get: operations["listPayments"];
        put?: never;
        /**
         * Take a payment
         * @description Checks the customer's standing, then charges the method. Without one the payment is `requires_method`, and has a `checkout_url`. If the processor's reply is lost, the payment is `processing` until it has been looked up. Every refusal here leaves the `Idempotency-Key` unused.
         *
         *     Needs the scope `payments:write`.
         */
        post: operations["createPayment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/payments/{id}/refunds": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a payment's refunds
         * @description Its refunds, the failed ones too.
         *
         *     Needs the scope `payments:read`.
         */
        get: operations["listPaymentRefunds"];
        put?: never;
        /**
         * Refund a payment
         * @description Sends money back the way it came. The payment must have settled, and not have been returned or charged back. Its refunds together never pass its amount less its fee. To refund all that is left, send `{}`.
         *
         *     Needs the scope `refunds:write`.
         */
        post: operations["createPaymentRefund"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sandbox/ach-returns": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Return an ACH debit in the sandbox
         * @description Has the sandbox processor report that the bank returned one of your debits. A second return changes nothing, and one that comes after 60 days is only flagged to the operator.
         *
         *     Needs the scope `sandbox:write`.
         */
        post: operations["createSandboxAchReturn"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operator/merchants/{id}/settlements": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a merchant's settlements
         * @description What has been recorded as paid out to this merchant.
         */
        get: operations["listMerchantSettlements"];
        put?: never;
        /**
         * Record a settlement
         * @description Takes dollars that you pay out to the merchant's bank off its balance. It sends no money itself. The same reference with the same amount is refused as a conflict, so that one transfer is not recorded twice.
         */
        post: operations["createSettlement"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operator/customers/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a customer
         * @description The customer's standing with the operator. The processor may keep one of its own.
         */
        get: operations["getCustomer"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change a customer's standing
         * @description Changes the fields that are given. The change holds for the customer's next payment, on every instance.
         */
        patch: operations["updateCustomer"];
        trace?: never;
    };
    "/v1/payments/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a payment
         * @description The payment as it now stands.
         *
         *     Needs the scope `payments:read`.
         */
        get: operations["getPayment"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/verify/{token}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Open a verification page
         * @description The page behind a `kyc_url` or a `verification_url`, unless the processor gave its own. In a sandbox it completes the check. In live mode it tells the customer whom to ask.
         */
        get: operations["getVerificationPage"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operator/customers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List customers
         * @description A customer is an email address at one merchant, and is made by the first attempt to pay.
         */
        get: operations["listCustomers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/settlements": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List settlements
         * @description The dollars that the operator has paid out to your bank.
         *
         *     Needs the scope `payments:read`.
         */
        get: operations["listSettlements"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/sandbox/checkout/{token}/charge": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Pay a payment in the sandbox
         * @description The buttons of a payment's checkout page. Each confirms it with one of the test methods.
         */
        post: operations["paySandboxPayment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/processor/webhooks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Receive the processor's news
         * @description For the processor alone. Events may come twice or out of order, and each has its effect once. A signature is `t=<seconds>,v1=<hex HMAC-SHA256 of "<t>.<body>">`.
         */
        post: operations["receiveProcessorWebhook"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List keys
         * @description The merchant's keys, revoked ones too, without their secrets.
         *
         *     Needs the scope `keys:read`.
         */
        get: operations["listKeys"];
        put?: never;
        /**
         * Make a key
         * @description The new key may have no more rights than the caller: no other scopes, no wider whitelist, no weaker signing, no later expiry and no higher limit.
         *
         *     Needs the scope `keys:write`.
         */
        post: operations["createKey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operator/merchants/{id}/keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a merchant's keys
         * @description The merchant's keys, revoked ones too, without their secrets.
         */
        get: operations["listMerchantKeys"];
        put?: never;
        /**
         * Make a key for a merchant
         * @description Without `scopes`, the key has every scope, also those that later releases add.
         */
        post: operations["createMerchantKey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/tokens": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Swap a key for a token
         * @description Makes a JWT for a browser or another place that should not hold the secret. It shares its key's limit and whitelist, and dies when the key is rotated or revoked. It cannot make tokens, and changes keys only in its first five minutes.
         */
        post: operations["createToken"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/ping": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Check credentials
         * @description Says who the caller is. Any working key or token may call it.
         */
        get: operations["ping"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/keys/{id}/revoke": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Revoke a key
         * @description Ends the key and its tokens for good. Keys that it made live on, unless a retired secret made them; `created_by` finds them.
         *
         *     Needs the scope `keys:write`.
         */
        post: operations["revokeKey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operator/keys/{id}/revoke": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Revoke any key
         * @description Ends the key and its tokens for good.
         */
        post: operations["revokeMerchantKey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/keys/{id}/rotate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Change a key's secret
         * @description The id stays, and with it the key's idempotency records. Its tokens die at once. The caller must have every right that the key has. A key that rotates itself should give a grace period: without one, a lost reply locks it out.
         *
         *     Needs the scope `keys:write`.
         */
        post: operations["rotateKey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operator/keys/{id}/rotate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Change any key's secret
         * @description For a merchant that has lost its secret. The id stays, and with it the key's idempotency records.
         */
        post: operations["rotateMerchantKey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operator/merchants": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List merchants
         * @description Every merchant, with its settings.
         */
        get: operations["listMerchants"];
        put?: never;
        /**
         * Make a merchant
         * @description The merchant starts active, with no keys, caps or fee.
         */
        post: operations["createMerchant"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operator/audit": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Audit the ledger
         * @description Recomputes every balance from the ledger, matches every hold with its owner, compares custody with the chains, and checks that they hold what merchants are owed. It reads one snapshot, and stops no writer.
         */
        get: operations["getAudit"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operator/merchants/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a merchant
         * @description One merchant, with its settings.
         */
        get: operations["getMerchant"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change a merchant
         * @description Changes the fields that are given; a list replaces the old one, and `null` clears a field. The change holds for the next request on this instance, and within a second on the others.
         */
        patch: operations["updateMerchant"];
        trace?: never;
    };
    "/v1/operator/switches": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the switches
         * @description The switches hold for every merchant.
         */
        get: operations["getSwitches"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change the switches
         * @description The change holds for the next request on this instance, and within a second on the others.
         */
        patch: operations["updateSwitches"];
        trace?: never;
    };
    "/v1/operator/actions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List what the operator did
         * @description One row for each change made with the operator token, committed with the change.
         */
        get: operations["listOperatorActions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operator/custody": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Show custody
         * @description For each network, the hot wallet, how far the chain has been read, and whatever is waiting. Never paged.
         */
        get: operations["listCustody"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operator/custody/reconcile": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Reconcile unknown transactions
         * @description Says what each of these unknown transactions was, all or none. Signing on the network resumes when none is left. What a transaction took is the operator's loss, unless a withdrawal or a merchant is named for it.
         */
        post: operations["reconcileCustody"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operator/ach/flags/{id}/book": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Accept a late return
         * @description Books a return that was flagged as `late`, and so takes the money back from the merchant.
         */
        post: operations["bookAchFlag"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operator/ach/merchants/{id}/cancel-debits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel a merchant's unfiled debits
         * @description Cancels the merchant's ACH debits that are in no file yet, up to 10,000 in one request, whatever the merchant's status. Each payment becomes `cancelled`. Refund credits are not cancelled.
         */
        post: operations["cancelAchDebits"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operator/ach/files": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List NACHA files
         * @description The files that have been exported, without their content.
         */
        get: operations["listAchFiles"];
        put?: never;
        /**
         * Export a NACHA file
         * @description Puts the debits and refund credits that wait, up to 10,000, into a new file for the next banking day. No entry is ever in two files. From here on the gateway takes the file as sent. A full file is shared evenly among merchants. The entries of a merchant who is not active wait for a later file, as do credits while refunds are paused or their merchant is in debt.
         */
        post: operations["createAchFile"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operator/ach/files/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Fetch a NACHA file again
         * @description The same bytes as when it was exported.
         */
        get: operations["getAchFile"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operator/ach/returns": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Import a return file
         * @description Books the returns in a bank's file, each once, and says what became of each in the file's order. The whole file is checked first: one that is truncated, does not balance, or has entries and no return is a validation error that names the line, and books nothing.
         */
        post: operations["importAchReturns"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operator/ach/flags": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List flagged returns
         * @description The returns and notices, from a file or from the processor, that were recorded and not booked.
         */
        get: operations["listAchFlags"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/operator/ach/payments/{id}/unbar": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Unbar a bank account
         * @description Lets the payment's merchant debit its bank account again after an R02, R07, R10 or R16. Get the customer's new authorisation first. No money moves, and another such return bars the account anew.
         */
        post: operations["unbarAchAccount"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sandbox/clock": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Move the clock
         * @description Moves business time: expiry, caps, retries, settlement and the life of an `Idempotency-Key`. Signatures, keys, tokens, rate limits and lockouts stay on real time.
         */
        post: operations["advanceSandboxClock"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sandbox/deposits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a deposit
         * @description Mines a transfer on the sandbox chain to one of your addresses.
         *
         *     Needs the scope `sandbox:write`.
         */
        post: operations["createSandboxDeposit"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sandbox/blocks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Mine blocks
         * @description Adds `count` blocks. With `reorg_depth`, that many of the newest blocks are first replaced: the sandbox deposits in them are gone, and the gateway's own withdrawals are mined again.
         */
        post: operations["mineSandboxBlocks"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/sandbox/faults": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Arm a fault
         * @description Makes a part fail the next `times` that it is used. `internal_error` and `unclassified_error` strike the next merchant requests that pass authentication.
         */
        post: operations["setSandboxFault"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/dashboard": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Open the dashboard
         * @description One page, which loads nothing from elsewhere and holds no data until a merchant signs in with a key.
         */
        get: operations["getDashboard"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Open the front page
         * @description Links to the dashboard, the guides, the reference and the OpenAPI document.
         */
        get: operations["getHome"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/docs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the docs
         * @description The first page of the API reference, which links to the guides. The docs load nothing from elsewhere.
         */
        get: operations["getDocs"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/docs/{folder}/{file}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a page of the docs
         * @description A guide, a page of the reference, an error's page, or a file that those pages load.
         */
        get: operations["getDocsFile"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/healthz": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Check that the process is up
         * @description Answers without touching the database. Use it as a liveness probe.
         */
        get: operations["getHealth"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/metrics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the metrics
         * @description In Prometheus's text format. Counters are this instance's own, so scrape each instance.
         */
        get: operations["getMetrics"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/openapi.json": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read this contract
         * @description The OpenAPI document, with its errors as one profile shows them and this gateway's public URL in `servers`.
         */
        get: operations["getOpenApi"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/postman.json": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download the Postman collection
         * @description Requests with working examples for Postman or Newman, pointed at this gateway's public URL.
         */
        get: operations["getPostmanCollection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/readyz": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Check that the gateway can serve
         * @description Succeeds while the database answers. Use it as a readiness probe.
         */
        get: operations["getReadiness"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/withdraw": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Withdraw (alias)
         * @description Another path to `POST /v1/withdrawals`. The two share their idempotency records.
         *
         *     Needs the scope `withdrawals:write`.
         */
        post: operations["withdraw"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export interface webhooks {
    "deposit.confirming": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * deposit.confirming
         * @description A deposit was seen in a block, and counts as pending.
         */
        post: operations["onDepositConfirming"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "deposit.confirmed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * deposit.confirmed
         * @description A deposit has its confirmations, and is available.
         */
        post: operations["onDepositConfirmed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "deposit.reversed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * deposit.reversed
         * @description A reorganisation took a deposit off the chain, and its money was taken back.
         */
        post: operations["onDepositReversed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "withdrawal.created": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * withdrawal.created
         * @description A withdrawal was accepted, and its money is held.
         */
        post: operations["onWithdrawalCreated"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "withdrawal.approved": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * withdrawal.approved
         * @description The operator approved a withdrawal.
         */
        post: operations["onWithdrawalApproved"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "withdrawal.broadcast": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * withdrawal.broadcast
         * @description A withdrawal was sent to the network.
         */
        post: operations["onWithdrawalBroadcast"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "withdrawal.confirmed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * withdrawal.confirmed
         * @description A withdrawal is final.
         */
        post: operations["onWithdrawalConfirmed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "withdrawal.failed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * withdrawal.failed
         * @description A withdrawal can never be mined, and its hold is back.
         */
        post: operations["onWithdrawalFailed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "invoice.created": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * invoice.created
         * @description An invoice was made.
         */
        post: operations["onInvoiceCreated"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "invoice.confirming": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * invoice.confirming
         * @description A payment to an invoice was seen, and awaits its confirmations.
         */
        post: operations["onInvoiceConfirming"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "invoice.underpaid": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * invoice.underpaid
         * @description An open invoice has confirmed money, but too little.
         */
        post: operations["onInvoiceUnderpaid"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "invoice.paid": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * invoice.paid
         * @description An invoice has enough confirmed money. Sent once, unless a reorganisation undoes the payment.
         */
        post: operations["onInvoicePaid"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "invoice.expired": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * invoice.expired
         * @description An invoice's time ran out before enough had arrived.
         */
        post: operations["onInvoiceExpired"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "invoice.cancelled": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * invoice.cancelled
         * @description An invoice was cancelled.
         */
        post: operations["onInvoiceCancelled"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "invoice.partially_refunded": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * invoice.partially_refunded
         * @description A refund was accepted, and more is left to refund.
         */
        post: operations["onInvoicePartiallyRefunded"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "invoice.refunded": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * invoice.refunded
         * @description A refund was accepted, and nothing is left to refund.
         */
        post: operations["onInvoiceRefunded"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "invoice.reversed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * invoice.reversed
         * @description A reorganisation took back money that had reached an invoice. See its status.
         */
        post: operations["onInvoiceReversed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "invoice.updated": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * invoice.updated
         * @description An invoice's amounts changed in some other way, as when more money came or a refund failed.
         */
        post: operations["onInvoiceUpdated"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "refund.created": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * refund.created
         * @description A refund was accepted, and its money is held.
         */
        post: operations["onRefundCreated"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "refund.confirmed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * refund.confirmed
         * @description A refund is final.
         */
        post: operations["onRefundConfirmed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "refund.failed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * refund.failed
         * @description A refund can never be mined. Its hold is back, and its amount can be refunded again.
         */
        post: operations["onRefundFailed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "payout.created": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * payout.created
         * @description A payout was accepted, and its money is held.
         */
        post: operations["onPayoutCreated"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "payout.approved": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * payout.approved
         * @description The operator approved a payout.
         */
        post: operations["onPayoutApproved"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "payout.confirmed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * payout.confirmed
         * @description Every recipient of a payout is paid.
         */
        post: operations["onPayoutConfirmed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "payout.partially_failed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * payout.partially_failed
         * @description A payout has ended with some recipients paid. The holds of the others are back.
         */
        post: operations["onPayoutPartiallyFailed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "payout.failed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * payout.failed
         * @description A payout has ended with no recipient paid, and its hold is back.
         */
        post: operations["onPayoutFailed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "order.created": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * order.created
         * @description An energy order was accepted, and its cost is held.
         */
        post: operations["onOrderCreated"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "order.filled": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * order.filled
         * @description Energy was delegated, and what was delivered is charged.
         */
        post: operations["onOrderFilled"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "order.failed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * order.failed
         * @description An energy order will deliver nothing, and its hold is back.
         */
        post: operations["onOrderFailed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "offer.created": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * offer.created
         * @description An offer was made, and its coins are in escrow.
         */
        post: operations["onOfferCreated"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "offer.filled": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * offer.filled
         * @description All of an offer is sold.
         */
        post: operations["onOfferFilled"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "offer.cancelled": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * offer.cancelled
         * @description An offer was cancelled.
         */
        post: operations["onOfferCancelled"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "matched_payment.created": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * matched_payment.created
         * @description A payment was matched. Each side gets its own view, here and in the events that follow.
         */
        post: operations["onMatchedPaymentCreated"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "matched_payment.paid": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * matched_payment.paid
         * @description The merchant says that the customer has paid.
         */
        post: operations["onMatchedPaymentPaid"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "matched_payment.disputed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * matched_payment.disputed
         * @description The counterparty says that the fiat of a paid payment has not arrived.
         */
        post: operations["onMatchedPaymentDisputed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "matched_payment.completed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * matched_payment.completed
         * @description The escrow went to the merchant.
         */
        post: operations["onMatchedPaymentCompleted"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "matched_payment.cancelled": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * matched_payment.cancelled
         * @description The merchant or the operator cancelled a payment.
         */
        post: operations["onMatchedPaymentCancelled"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "matched_payment.expired": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * matched_payment.expired
         * @description A payment was neither marked paid nor confirmed within 30 minutes, or a dispute ended it.
         */
        post: operations["onMatchedPaymentExpired"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "payment.created": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * payment.created
         * @description A card or ACH payment was made.
         */
        post: operations["onPaymentCreated"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "payment.processing": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * payment.processing
         * @description A payment has a method, and is on its way.
         */
        post: operations["onPaymentProcessing"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "payment.action_required": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * payment.action_required
         * @description A payment waits for a 3-D Secure challenge.
         */
        post: operations["onPaymentActionRequired"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "payment.attempt_failed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * payment.attempt_failed
         * @description A method was refused, and the payment waits for another.
         */
        post: operations["onPaymentAttemptFailed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "payment.succeeded": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * payment.succeeded
         * @description A payment settled, and its money is available.
         */
        post: operations["onPaymentSucceeded"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "payment.failed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * payment.failed
         * @description A payment failed, and nobody was charged.
         */
        post: operations["onPaymentFailed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "payment.cancelled": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * payment.cancelled
         * @description A payment was cancelled.
         */
        post: operations["onPaymentCancelled"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "payment.refunded": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * payment.refunded
         * @description A payment was refunded, in whole or in part.
         */
        post: operations["onPaymentRefunded"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "payment.charged_back": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * payment.charged_back
         * @description The cardholder disputed a payment, and its money was taken back.
         */
        post: operations["onPaymentChargedBack"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "payment.chargeback_won": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * payment.chargeback_won
         * @description A dispute ended in the merchant's favour, and the money is back.
         */
        post: operations["onPaymentChargebackWon"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "ach.returned": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * ach.returned
         * @description The bank returned an ACH debit, and its money was taken back.
         */
        post: operations["onAchReturned"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "payment_refund.created": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * payment_refund.created
         * @description A refund of a payment was accepted, and its money is held.
         */
        post: operations["onPaymentRefundCreated"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "payment_refund.succeeded": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * payment_refund.succeeded
         * @description A refund of a payment has left.
         */
        post: operations["onPaymentRefundSucceeded"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "payment_refund.failed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * payment_refund.failed
         * @description A refund of a payment failed or was returned, and its money is back.
         */
        post: operations["onPaymentRefundFailed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "settlement.created": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * settlement.created
         * @description The operator paid dollars out to the merchant's bank.
         */
        post: operations["onSettlementCreated"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export interface components {
    schemas: {
        SuccessEnvelope: {
            /**
             * @description Always true.
             * @constant
             */
            success: true;
            /**
             * @description Always `OK`.
             * @constant
             */
            message: "OK";
        };
        ListEnvelope: {
            /**
             * @description Always true.
             * @constant
             */
            success: true;
            /**
             * @description Always `OK`.
             * @constant
             */
            message: "OK";
            /**
             * @description The number of rows in `data`.
             * @example 1
             */
            data_count: number;
        };
        PageEnvelope: {
            /**
             * @description Always true.
             * @constant
             */
            success: true;
            /**
             * @description Always `OK`.
             * @constant
             */
            message: "OK";
            /**
             * @description The number of rows in `data`.
             * @example 1
             */
            data_count: number;
            /**
             * @description The `cursor` of the next page; `null` on the last.
             * @example null
             */
            next_cursor: number | null;
            /**
             * @description Whether another page follows.
             * @example false
             */
            has_more: boolean;
        };
        EventEnvelope: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
        };
        /**
         * @description Rises with each of the merchant's rows, in the order of their commits, with gaps. Valid as `cursor`.
         * @example 42
         */
        Sequence: number;
        /**
         * @description Why the balance changed. A hold that is given back ends in `_release`. `deposit_reversal`, `ach_return` and `chargeback` take back money that was credited, and may overdraw.
         * @enum {string}
         */
        TransactionType: "deposit" | "deposit_reversal" | "withdrawal" | "withdrawal_release" | "payout" | "payout_release" | "refund" | "refund_release" | "fee" | "fee_release" | "energy_order" | "energy_order_release" | "offer" | "offer_release" | "matched_payment" | "payment" | "ach_return" | "chargeback" | "settlement";
        /**
         * @description The currency, in capitals.
         * @example USDT
         */
        Currency: string;
        /**
         * @description A decimal number of coins that may be negative, without trailing zeros.
         * @example 949.25
         */
        SignedAmount: string;
        /**
         * @description The chain's id for the transaction, once there is one.
         * @example 0x6b1f0c5d8e2a47b39c0d1e2f3a4b5c6d7e8f90a1b2c3d4e5f60718293a4b5c6d
         */
        TxHash: string | null;
        /**
         * Format: date-time
         * @description A time in UTC.
         * @example 2027-01-15T09:30:00.000Z
         */
        Time: string;
        Transaction: {
            /**
             * @description The transaction's id.
             * @example txn_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            type: components["schemas"]["TransactionType"];
            currency: components["schemas"]["Currency"];
            /**
             * @description The network; `null` for USD.
             * @example ETH
             */
            network: string | null;
            /** @description The change of `available`, fees included. */
            amount: components["schemas"]["SignedAmount"];
            /** @description `available` after this change. */
            balance_after: components["schemas"]["SignedAmount"];
            /**
             * @description The deposit, withdrawal or other object that caused it.
             * @example dep_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            source_id: string;
            /** @description The chain's transaction, if it was known when this row was written. */
            tx_hash: components["schemas"]["TxHash"];
            created_at: components["schemas"]["Time"];
        };
        /**
         * @description A decimal number of coins, without trailing zeros.
         * @example 50.25
         */
        Amount: string;
        Balance: {
            currency: components["schemas"]["Currency"];
            /**
             * @description The network; `null` for USD, which is in dollars.
             * @example ETH
             */
            network: string | null;
            /** @description What may be spent. Negative only after a reversal. */
            available: components["schemas"]["SignedAmount"];
            /** @description Set aside for money on its way out. */
            held: components["schemas"]["Amount"];
            /** @description Seen on its way in but not yet final. */
            pending: components["schemas"]["Amount"];
        };
        /**
         * @description The network, in capitals.
         * @example ETH
         */
        Network: string;
        CurrencyInfo: {
            currency: components["schemas"]["Currency"];
            network: components["schemas"]["Network"];
            /**
             * @description The most decimal places that an amount may have.
             * @example 6
             */
            decimals: number;
            /**
             * @description The token's contract; `null` for the network's own coin.
             * @example 0xdAC17F958D2ee523a2206206994597C13D831ec7
             */
            contract_address: string | null;
            /**
             * @description The least that may be sent.
             * @example 1
             */
            min_amount: components["schemas"]["Amount"];
            /**
             * @description Charged on top of each amount sent.
             * @example 0.5
             */
            withdrawal_fee: components["schemas"]["Amount"];
            /**
             * @description The blocks after which a deposit is available.
             * @example 3
             */
            confirmations: number;
            /**
             * @description Whether a transfer may carry a memo.
             * @example false
             */
            memo_supported: boolean;
        };
        /**
         * @description A currency from `GET /v1/currencies`, in any letter case.
         * @example USDT
         */
        CurrencyInput: string;
        /**
         * @description A network from `GET /v1/currencies`, in any letter case.
         * @example ETH
         */
        NetworkInput: string;
        /**
         * @description An address in its canonical spelling.
         * @example 0x8ba1f109551bD432803012645Ac136ddd64DBA72
         */
        Address: string;
        Deposit: {
            /**
             * @description The deposit's id.
             * @example dep_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            id: string;
            /**
             * @description `confirming` counts as pending, and `confirmed` as available. `reversed` means that a reorganisation took it off the chain; if it is mined again, it comes back under the same id.
             * @enum {string}
             */
            status: "confirmed" | "confirming" | "reversed";
            address: components["schemas"]["Address"];
            currency: components["schemas"]["Currency"];
            network: components["schemas"]["Network"];
            amount: components["schemas"]["Amount"];
            tx_hash: components["schemas"]["TxHash"];
            /**
             * @description The invoice whose address it reached, or `null`. It pays that invoice only if it has the invoice's currency and network. The field is absent only from events and replayed replies that an earlier release stored.
             * @example null
             */
            invoice_id?: string | null;
            /**
             * @description Blocks so far, up to the number needed.
             * @example 3
             */
            confirmations: number;
            created_at: components["schemas"]["Time"];
        };
        DepositAddress: {
            /**
             * @description The deposit address's id.
             * @example addr_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            id: string;
            address: components["schemas"]["Address"];
            currency: components["schemas"]["Currency"];
            network: components["schemas"]["Network"];
            /**
             * @description Your name for the payer.
             * @example user-17
             */
            user_identifier: string | null;
            /** @description The newest deposits to this address, of any asset. */
            recent_deposits: components["schemas"]["Deposit"][];
            created_at: components["schemas"]["Time"];
        };
        /**
         * @description Your own name for this object.
         * @example order-1042
         */
        ReferenceInput: string;
        /**
         * @description A withdrawal goes from `pending_approval`, if it needs that, through `pending` and `broadcast` to `confirmed`. It is `failed` only when it can never be mined, and then its hold is back.
         * @enum {string}
         */
        WithdrawalStatus: "broadcast" | "pending_approval" | "pending" | "confirmed" | "failed";
        /**
         * @description Why it failed.
         * @example null
         */
        WithdrawalFailure: {
            /**
             * @description The kind of failure.
             * @enum {string}
             */
            code: "broadcast_rejected" | "rejected_by_operator" | "transfer_failed" | "never_mined" | "cancelled";
            /**
             * @description The cause in words.
             * @example The recipient refuses this transfer
             */
            message: string;
        } | null;
        Withdrawal: {
            /**
             * @description The withdrawal's id.
             * @example wd_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            id: string;
            /**
             * @description Its merchant.
             * @example mer_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            merchant_id: string;
            status: components["schemas"]["WithdrawalStatus"];
            currency: components["schemas"]["Currency"];
            network: components["schemas"]["Network"];
            /** @description What the recipient gets. */
            amount: components["schemas"]["Amount"];
            /**
             * @description Charged on top.
             * @example 0.5
             */
            fee: components["schemas"]["Amount"];
            to_address: components["schemas"]["Address"];
            /**
             * @description The note that travels with it.
             * @example null
             */
            memo: string | null;
            /**
             * @description Your name for it.
             * @example order-1042
             */
            client_reference: string | null;
            /**
             * @description The payout or refund that it carries out.
             * @example null
             */
            source_id: string | null;
            tx_hash: components["schemas"]["TxHash"];
            /**
             * @description Why a pending withdrawal cannot be sent yet.
             * @example null
             */
            delay_reason: string | null;
            failure: components["schemas"]["WithdrawalFailure"];
            created_at: components["schemas"]["Time"];
        };
        /**
         * @description An address on the network. Space around it is ignored; a mixed-case EVM address must pass its checksum.
         * @example 0x8ba1f109551bD432803012645Ac136ddd64DBA72
         */
        AddressInput: string;
        /**
         * @description A positive decimal number of coins, with no more decimals than the asset has.
         * @example 50.25
         */
        AmountInput: string;
        /** @description A public note that travels with the transfer. Only TRON takes one. */
        MemoInput: string;
        /**
         * @description `awaiting_deposit`, `confirming` and `underpaid` are open. An `expired` invoice that gets its full amount still becomes `paid`; a `cancelled` one never does. Once a refund is under way, the status says how much is refunded.
         * @enum {string}
         */
        InvoiceStatus: "awaiting_deposit" | "confirming" | "underpaid" | "paid" | "expired" | "cancelled" | "partially_refunded" | "refunded";
        /**
         * @description Your own data, up to 4 KiB as JSON, returned as it was given.
         * @example {
         *       "cart": "c-1042"
         *     }
         */
        Metadata: {
            [key: string]: unknown;
        };
        /**
         * Format: date-time
         * @description A time in UTC, or `null`.
         * @example null
         */
        OptionalTime: string | null;
        Invoice: {
            /**
             * @description The invoice's id.
             * @example inv_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            id: string;
            status: components["schemas"]["InvoiceStatus"];
            currency: components["schemas"]["Currency"];
            network: components["schemas"]["Network"];
            /** @description Where to pay. No other invoice ever has it. */
            deposit_address: components["schemas"]["Address"];
            /**
             * Format: uri
             * @description The page for the customer. Whoever has this link can see it.
             * @example https://pay.example.com/checkout/7h1v8z3n6t5wb0mjfk2x9q4c5d
             */
            checkout_url: string;
            /** @description What was asked for. */
            amount: components["schemas"]["Amount"];
            /**
             * @description What has arrived and is confirmed.
             * @example 0
             */
            amount_received: components["schemas"]["Amount"];
            /**
             * @description What has arrived and is still confirming.
             * @example 0
             */
            amount_pending: components["schemas"]["Amount"];
            /** @description What is left to send. It is 0 once enough has arrived, confirmed or not. */
            amount_due: components["schemas"]["Amount"];
            /**
             * @description What was received beyond `amount`.
             * @example 0
             */
            amount_overpaid: components["schemas"]["Amount"];
            /**
             * @description Whether it took money first seen after `expires_at` to pay it.
             * @example false
             */
            paid_late: boolean;
            /**
             * @description The operator's share of `amount_received`, rounded down, at the rate of when the invoice was made.
             * @example 0
             */
            fee: components["schemas"]["Amount"];
            /**
             * @description All its refunds that have not failed.
             * @example 0
             */
            amount_refunded: components["schemas"]["Amount"];
            /**
             * @description The shortfall that still counts as paid, in basis points.
             * @example 0
             */
            underpayment_tolerance_bps: number;
            /**
             * @description Your name for it.
             * @example order-1042
             */
            order_id: string | null;
            /**
             * @description Shown to the customer.
             * @example Two bags of coffee
             */
            description: string | null;
            /**
             * @description Where the customer goes after paying.
             * @example https://shop.example.com/thanks
             */
            redirect_url: string | null;
            metadata: components["schemas"]["Metadata"];
            expires_at: components["schemas"]["Time"];
            /** @description When it became paid; `null` while it is not. */
            paid_at: components["schemas"]["OptionalTime"];
            created_at: components["schemas"]["Time"];
        };
        /**
         * Format: uri
         * @description Where the checkout page sends the customer after paying. It must be http or https. A URL that is written as a browser shows it is accepted too, and is converted to ASCII.
         * @example https://shop.example.com/thanks
         */
        RedirectUrlInput: string;
        Refund: {
            /**
             * @description The refund's id.
             * @example ref_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            id: string;
            /**
             * @description The invoice that it refunds.
             * @example inv_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            invoice_id: string;
            /**
             * @description The withdrawal that carries it out.
             * @example wd_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            withdrawal_id: string;
            status: components["schemas"]["WithdrawalStatus"];
            currency: components["schemas"]["Currency"];
            network: components["schemas"]["Network"];
            /** @description What the customer gets. */
            amount: components["schemas"]["Amount"];
            /**
             * @description Charged to you on top.
             * @example 0.5
             */
            fee: components["schemas"]["Amount"];
            to_address: components["schemas"]["Address"];
            /**
             * @description The note that travels with it.
             * @example null
             */
            memo: string | null;
            tx_hash: components["schemas"]["TxHash"];
            failure: components["schemas"]["WithdrawalFailure"];
            created_at: components["schemas"]["Time"];
        };
        /**
         * @description A payout is `pending` until each recipient's withdrawal has ended. It is then `confirmed` if all were paid, `failed` if none was, and otherwise `partially_failed`.
         * @enum {string}
         */
        PayoutStatus: "pending" | "pending_approval" | "confirmed" | "partially_failed" | "failed";
        PayoutRecipient: {
            /**
             * @description The withdrawal that pays it.
             * @example wd_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            withdrawal_id: string;
            status: components["schemas"]["WithdrawalStatus"];
            to_address: components["schemas"]["Address"];
            /** @description What the recipient gets. */
            amount: components["schemas"]["Amount"];
            /**
             * @description Charged on top.
             * @example 0.5
             */
            fee: components["schemas"]["Amount"];
            /**
             * @description The note that travels with it.
             * @example null
             */
            memo: string | null;
            tx_hash: components["schemas"]["TxHash"];
            failure: components["schemas"]["WithdrawalFailure"];
        };
        Payout: {
            /**
             * @description The payout's id.
             * @example po_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            id: string;
            status: components["schemas"]["PayoutStatus"];
            currency: components["schemas"]["Currency"];
            network: components["schemas"]["Network"];
            /** @description The sum of the recipients' amounts, paid or not. */
            amount: components["schemas"]["Amount"];
            /**
             * @description The sum of their fees.
             * @example 0.5
             */
            fee: components["schemas"]["Amount"];
            /**
             * @description Your name for it.
             * @example wages-2027-01
             */
            order_id: string | null;
            /** @description In the order in which they were given. */
            recipients: components["schemas"]["PayoutRecipient"][];
            created_at: components["schemas"]["Time"];
        };
        /** @description The secret in a checkout link. */
        CheckoutToken: string;
        InvoiceProgress: {
            status: components["schemas"]["InvoiceStatus"];
            /**
             * @description Whether the customer should send money now.
             * @example true
             */
            is_payable: boolean;
            /**
             * @description What is confirmed.
             * @example 0
             */
            amount_received: components["schemas"]["Amount"];
            /**
             * @description What is still confirming.
             * @example 0
             */
            amount_pending: components["schemas"]["Amount"];
            /** @description What is left to send. */
            amount_due: components["schemas"]["Amount"];
            /**
             * @description Deposits of another coin or network, which do not pay it.
             * @example 0
             */
            stray_deposits: number;
            /**
             * @description Those of the newest payment that is confirming; 0 if there is none.
             * @example 0
             */
            confirmations: number;
            /**
             * @description The blocks after which a payment counts.
             * @example 3
             */
            confirmations_needed: number;
            /**
             * @description Until the invoice expires.
             * @example 3540
             */
            seconds_left: number;
        };
        /**
         * @description An order is `pending`, and its cost held, until its provider's answer is known. It is `filled` if any energy was delivered, and `failed` if none will be.
         * @enum {string}
         */
        EnergyOrderStatus: "filled" | "pending" | "failed";
        /**
         * @description Sun for one unit of energy over the whole duration, rounded up to three decimals.
         * @example 45
         */
        EnergyPriceSun: number;
        /**
         * @description Why it failed.
         * @example null
         */
        EnergyOrderFailure: {
            /**
             * @description `refused`: no provider took it. `not_placed`: a reply was lost, and the provider has no such order. `not_delivered`: the provider did not say, and the operator found that nothing was delivered.
             * @enum {string}
             */
            code: "refused" | "not_placed" | "not_delivered";
            /**
             * @description The cause in words.
             * @example No provider took the order
             */
            message: string;
        } | null;
        EnergyOrder: {
            /**
             * @description The order's id.
             * @example ord_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            id: string;
            status: components["schemas"]["EnergyOrderStatus"];
            /**
             * @description Who has the order, or had it last.
             * @example sandbox_bulk
             */
            provider: string;
            /**
             * @description The energy that was ordered.
             * @example 65000
             */
            amount: number;
            /**
             * @description The energy that was delegated; less than `amount` in a partial fill.
             * @example 65000
             */
            amount_delivered: number;
            /** @example TMVQGm1qAQYVdetCeGRRkTWYYrLXuHK2HC */
            target_address: components["schemas"]["Address"];
            /**
             * @description How long it stays delegated.
             * @example 3600
             */
            duration_seconds: number;
            /**
             * @description The limit that you set.
             * @example null
             */
            max_price_sun: number | null;
            price_sun: components["schemas"]["EnergyPriceSun"];
            /**
             * @description In TRX. What is held while it is pending, and what was charged after that.
             * @example 2.925
             */
            cost: components["schemas"]["Amount"];
            /**
             * @description The delegation, or the first of several.
             * @example 6b1f0c5d8e2a47b39c0d1e2f3a4b5c6d7e8f90a1b2c3d4e5f60718293a4b5c6d
             */
            tx_hash: components["schemas"]["TxHash"];
            failure: components["schemas"]["EnergyOrderFailure"];
            created_at: components["schemas"]["Time"];
        };
        /**
         * @description Units of energy.
         * @example 65000
         */
        EnergyAmountInput: number;
        /**
         * @description How long the energy stays delegated, up to 30 days.
         * @example 3600
         */
        EnergyDurationInput: number;
        EnergyPrice: {
            /**
             * @description Who quotes it.
             * @example sandbox_bulk
             */
            provider: string;
            /**
             * @description Units of energy.
             * @example 65000
             */
            amount: number;
            /**
             * @description How long it stays delegated.
             * @example 3600
             */
            duration_seconds: number;
            price_sun: components["schemas"]["EnergyPriceSun"];
            /**
             * @description For all of it, in TRX.
             * @example 2.925
             */
            cost: components["schemas"]["Amount"];
        };
        OperatorEnergyOrder: {
            /**
             * @description The order's id.
             * @example ord_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            id: string;
            /**
             * @description Who ordered it; `null` for the gateway's own rental.
             * @example mer_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            merchant_id: string | null;
            status: components["schemas"]["EnergyOrderStatus"];
            /**
             * @description Who has the order, or had it last.
             * @example sandbox_bulk
             */
            provider: string;
            /**
             * @description The provider's own id for it, unless its reply was lost.
             * @example null
             */
            provider_reference: string | null;
            /**
             * @description The energy that was ordered.
             * @example 65000
             */
            amount: number;
            /**
             * @description The energy that was delegated.
             * @example 65000
             */
            amount_delivered: number;
            /** @example TMVQGm1qAQYVdetCeGRRkTWYYrLXuHK2HC */
            target_address: components["schemas"]["Address"];
            /**
             * @description How long it stays delegated.
             * @example 3600
             */
            duration_seconds: number;
            /**
             * @description In TRX. The quote while it is pending, and what was charged after that.
             * @example 2.925
             */
            cost: components["schemas"]["Amount"];
            created_at: components["schemas"]["Time"];
        };
        WebhookEndpoint: {
            /**
             * @description The endpoint's id.
             * @example whe_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            id: string;
            /**
             * @description Where events are posted.
             * @example https://shop.example.com/webhooks
             */
            url: string;
            /**
             * @description Whether the URL was given with a user name or password, which `url` leaves out.
             * @example false
             */
            has_basic_auth?: boolean;
            /** @description The types that it gets; `null` for all, present and future. */
            events: string[] | null;
            /**
             * @description A `disabled` endpoint gets nothing until you enable it again. An answer of 410 disables it.
             * @enum {string}
             */
            status: "active" | "disabled";
            created_at: components["schemas"]["Time"];
        };
        /**
         * Format: uri
         * @description An http or https URL at a public address, or at a private host that the operator has allowed. The sandbox allows loopback too. A `user:password@` in it is sent as Basic authentication, and is never shown again. A URL that is written as a browser shows it is accepted too, and is converted to ASCII.
         * @example https://shop.example.com/webhooks
         */
        WebhookUrlInput: string;
        /**
         * @description A type of event.
         * @enum {string}
         */
        EventType: "deposit.confirming" | "deposit.confirmed" | "deposit.reversed" | "withdrawal.created" | "withdrawal.approved" | "withdrawal.broadcast" | "withdrawal.confirmed" | "withdrawal.failed" | "invoice.created" | "invoice.confirming" | "invoice.underpaid" | "invoice.paid" | "invoice.expired" | "invoice.cancelled" | "invoice.partially_refunded" | "invoice.refunded" | "invoice.reversed" | "invoice.updated" | "refund.created" | "refund.confirmed" | "refund.failed" | "payout.created" | "payout.approved" | "payout.confirmed" | "payout.partially_failed" | "payout.failed" | "order.created" | "order.filled" | "order.failed" | "offer.created" | "offer.filled" | "offer.cancelled" | "matched_payment.created" | "matched_payment.paid" | "matched_payment.disputed" | "matched_payment.completed" | "matched_payment.cancelled" | "matched_payment.expired" | "payment.created" | "payment.processing" | "payment.action_required" | "payment.attempt_failed" | "payment.succeeded" | "payment.failed" | "payment.cancelled" | "payment.refunded" | "payment.charged_back" | "payment.chargeback_won" | "ach.returned" | "payment_refund.created" | "payment_refund.succeeded" | "payment_refund.failed" | "settlement.created";
        WebhookEndpointWithSecret: {
            /**
             * @description The endpoint's id.
             * @example whe_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            id: string;
            /**
             * @description Where events are posted.
             * @example https://shop.example.com/webhooks
             */
            url: string;
            /**
             * @description Whether the URL was given with a user name or password, which `url` leaves out.
             * @example false
             */
            has_basic_auth?: boolean;
            /** @description The types that it gets; `null` for all, present and future. */
            events: string[] | null;
            /**
             * @description A `disabled` endpoint gets nothing until you enable it again. An answer of 410 disables it.
             * @enum {string}
             */
            status: "active" | "disabled";
            created_at: components["schemas"]["Time"];
            /**
             * @description Shown this once. It verifies the signature of each delivery.
             * @example whsec_ZXhhbXBsZSBvbmx5OiBub3QgYSByZWFsIHNlY3JldC4=
             */
            secret: string;
        };
        /** @description Something that happened. Its `type` says what its `data` is, and later versions add types. */
        Event: components["schemas"]["DepositConfirmingEvent"] | components["schemas"]["DepositConfirmedEvent"] | components["schemas"]["DepositReversedEvent"] | components["schemas"]["WithdrawalCreatedEvent"] | components["schemas"]["WithdrawalApprovedEvent"] | components["schemas"]["WithdrawalBroadcastEvent"] | components["schemas"]["WithdrawalConfirmedEvent"] | components["schemas"]["WithdrawalFailedEvent"] | components["schemas"]["InvoiceCreatedEvent"] | components["schemas"]["InvoiceConfirmingEvent"] | components["schemas"]["InvoiceUnderpaidEvent"] | components["schemas"]["InvoicePaidEvent"] | components["schemas"]["InvoiceExpiredEvent"] | components["schemas"]["InvoiceCancelledEvent"] | components["schemas"]["InvoicePartiallyRefundedEvent"] | components["schemas"]["InvoiceRefundedEvent"] | components["schemas"]["InvoiceReversedEvent"] | components["schemas"]["InvoiceUpdatedEvent"] | components["schemas"]["RefundCreatedEvent"] | components["schemas"]["RefundConfirmedEvent"] | components["schemas"]["RefundFailedEvent"] | components["schemas"]["PayoutCreatedEvent"] | components["schemas"]["PayoutApprovedEvent"] | components["schemas"]["PayoutConfirmedEvent"] | components["schemas"]["PayoutPartiallyFailedEvent"] | components["schemas"]["PayoutFailedEvent"] | components["schemas"]["OrderCreatedEvent"] | components["schemas"]["OrderFilledEvent"] | components["schemas"]["OrderFailedEvent"] | components["schemas"]["OfferCreatedEvent"] | components["schemas"]["OfferFilledEvent"] | components["schemas"]["OfferCancelledEvent"] | components["schemas"]["MatchedPaymentCreatedEvent"] | components["schemas"]["MatchedPaymentPaidEvent"] | components["schemas"]["MatchedPaymentDisputedEvent"] | components["schemas"]["MatchedPaymentCompletedEvent"] | components["schemas"]["MatchedPaymentCancelledEvent"] | components["schemas"]["MatchedPaymentExpiredEvent"] | components["schemas"]["PaymentCreatedEvent"] | components["schemas"]["PaymentProcessingEvent"] | components["schemas"]["PaymentActionRequiredEvent"] | components["schemas"]["PaymentAttemptFailedEvent"] | components["schemas"]["PaymentSucceededEvent"] | components["schemas"]["PaymentFailedEvent"] | components["schemas"]["PaymentCancelledEvent"] | components["schemas"]["PaymentRefundedEvent"] | components["schemas"]["PaymentChargedBackEvent"] | components["schemas"]["PaymentChargebackWonEvent"] | components["schemas"]["AchReturnedEvent"] | components["schemas"]["PaymentRefundCreatedEvent"] | components["schemas"]["PaymentRefundSucceededEvent"] | components["schemas"]["PaymentRefundFailedEvent"] | components["schemas"]["SettlementCreatedEvent"];
        /** @description One attempt to deliver an event to an endpoint. */
        WebhookDelivery: {
            /**
             * @description The attempt's id.
             * @example dlv_9q4c7h1v8z3n43
             */
            id: string;
            /**
             * @description The event's id.
             * @example evt_4c7h1v8z3n6t42
             */
            event_id: string;
            /**
             * @description The endpoint's id.
             * @example whe_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            endpoint_id: string;
            /**
             * @description Where events are posted.
             * @example https://shop.example.com/webhooks
             */
            url: string;
            /**
             * @description Counts from 1, and again after a redelivery.
             * @example 1
             */
            attempt: number;
            /**
             * @description Only a 2xx reply succeeds.
             * @enum {string}
             */
            status: "succeeded" | "failed";
            /**
             * @description The reply's status, if there was one.
             * @example 200
             */
            response_status: number | null;
            /**
             * @description The first 1 KiB of the reply.
             * @example ok
             */
            response_body: string | null;
            /**
             * @description Why it failed.
             * @example null
             */
            error: string | null;
            /**
             * @description How long it took.
             * @example 84
             */
            duration_ms: number;
            /** @description When the next attempt is due; `null` if this was the last. */
            next_attempt_at: components["schemas"]["OptionalTime"];
            created_at: components["schemas"]["Time"];
        };
        WebhookRedelivery: {
            /**
             * @description The event's id.
             * @example evt_4c7h1v8z3n6t42
             */
            event_id: string;
            /** @description The endpoints that will get it again. Empty if none takes its type. */
            endpoint_ids: string[];
        };
        /**
         * @description A `matched` payment expires after 30 minutes unless it is marked `paid`. Once it is `paid`, only the counterparty's confirmation, a dispute or the operator ends it.
         * @enum {string}
         */
        MatchedPaymentStatus: "matched" | "paid" | "completed" | "cancelled" | "expired";
        /**
         * @description Your side of a payment. The `merchant` gets the crypto; the `counterparty` made the offer and gets the fiat.
         * @enum {string}
         */
        MatchedPaymentRole: "merchant" | "counterparty";
        /**
         * @description An ISO 4217 code, in capitals.
         * @example THB
         */
        FiatCurrency: string;
        /** @description Where the customer sends the fiat. */
        PayTo: {
            /**
             * @description A PromptPay transfer, in THB.
             * @constant
             */
            type: "promptpay";
            /**
             * @description A Thai mobile number or a 13-digit tax id, as people type it. It is returned as plain digits, a number in its national form.
             * @example 0812345678
             */
            id: string;
        } | {
            /**
             * @description Any other bank transfer.
             * @constant
             */
            type: "bank";
            /**
             * @description What the customer must know to pay. It is another merchant's text, so escape it in a page.
             * @example Example Bank, account 012-3-45678-9
             */
            instructions: string;
        };
        MatchedPayment: {
            /**
             * @description The payment's id.
             * @example mpay_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            id: string;
            status: components["schemas"]["MatchedPaymentStatus"];
            role: components["schemas"]["MatchedPaymentRole"];
            /**
             * @description What the customer pays, without trailing zeros.
             * @example 350
             */
            fiat_amount: components["schemas"]["Amount"];
            fiat_currency: components["schemas"]["FiatCurrency"];
            /**
             * @description Fiat for one coin.
             * @example 35
             */
            rate: components["schemas"]["Amount"];
            /**
             * @description The coins that the merchant gets, rounded down.
             * @example 10
             */
            amount: components["schemas"]["Amount"];
            currency: components["schemas"]["Currency"];
            network: components["schemas"]["Network"];
            pay_to: components["schemas"]["PayTo"];
            /**
             * @description The text of the QR code that the customer scans. Only the PromptPay route makes one, for the merchant.
             * @example 00020101021229370016A000000677010111011300668123456785802TH53037645406350.00630412CC
             */
            qr_payload: string | null;
            /**
             * @description The merchant's name for it; `null` to the counterparty.
             * @example order-1042
             */
            order_id: string | null;
            /**
             * @description The offer that it draws on; `null` to the merchant.
             * @example null
             */
            offer_id: string | null;
            /**
             * @description The operator's reason, if the operator ended it.
             * @example null
             */
            resolution: string | null;
            /** @description When it expires, unless it is marked paid. */
            expires_at: components["schemas"]["Time"];
            /** @description When the merchant marked it paid. */
            paid_at: components["schemas"]["OptionalTime"];
            /** @description When the counterparty said that the fiat had not arrived. */
            disputed_at?: components["schemas"]["OptionalTime"];
            created_at: components["schemas"]["Time"];
        };
        CancelledMatchedPayments: {
            /**
             * @description How many payments this request cancelled.
             * @example 12
             */
            cancelled: number;
            /**
             * @description Whether some are still open. If so, send another request.
             * @example false
             */
            has_more: boolean;
        };
        /**
         * @description An offer is `filled` once all of it is sold. A `cancelled` one still honours its open payments.
         * @enum {string}
         */
        OfferStatus: "open" | "filled" | "cancelled";
        Offer: {
            /**
             * @description The offer's id.
             * @example ofr_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            id: string;
            status: components["schemas"]["OfferStatus"];
            currency: components["schemas"]["Currency"];
            network: components["schemas"]["Network"];
            /**
             * @description What went into escrow.
             * @example 100
             */
            amount: components["schemas"]["Amount"];
            /**
             * @description What can still be matched.
             * @example 90
             */
            remaining: components["schemas"]["Amount"];
            /**
             * @description What open payments have taken.
             * @example 10
             */
            reserved: components["schemas"]["Amount"];
            /**
             * @description What completed payments have taken.
             * @example 0
             */
            sold: components["schemas"]["Amount"];
            fiat_currency: components["schemas"]["FiatCurrency"];
            /**
             * @description Fiat for one coin.
             * @example 35
             */
            rate: components["schemas"]["Amount"];
            /**
             * @description The fewest coins that one payment may take.
             * @example 0
             */
            min_fill: components["schemas"]["Amount"];
            pay_to: components["schemas"]["PayTo"];
            created_at: components["schemas"]["Time"];
        };
        /**
         * @description What the customer pays, with no more decimals than ISO 4217 gives the currency, and 12 digits in all.
         * @example 350
         */
        FiatAmountInput: components["schemas"]["AmountInput"];
        /**
         * @description An ISO 4217 code, in any letter case.
         * @example THB
         */
        FiatCurrencyInput: string;
        /**
         * @description The most fiat that one coin may cost, to 18 decimals.
         * @example 36
         */
        MaxRateInput: components["schemas"]["AmountInput"];
        /**
         * @description How long to wait for an offer, if none fits at once.
         * @default 5
         */
        WindowSecondsInput: number;
        /**
         * @description A decimal number of coins, which may be zero.
         * @example 1000
         */
        LimitInput: string;
        OperatorMatchedPayment: {
            /**
             * @description The payment's id.
             * @example mpay_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            id: string;
            status: components["schemas"]["MatchedPaymentStatus"];
            /**
             * @description Who gets the crypto.
             * @example mer_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            merchant_id: string;
            /**
             * @description Who made the offer.
             * @example mer_0mjfk2x9q7d2p5r8t1w4y6zc
             */
            counterparty_id: string;
            /**
             * @description What the customer pays.
             * @example 350
             */
            fiat_amount: components["schemas"]["Amount"];
            fiat_currency: components["schemas"]["FiatCurrency"];
            /**
             * @description The coins in escrow.
             * @example 10
             */
            amount: components["schemas"]["Amount"];
            currency: components["schemas"]["Currency"];
            network: components["schemas"]["Network"];
            pay_to: components["schemas"]["PayTo"];
            /**
             * @description The operator's reason, if the operator ended it.
             * @example null
             */
            resolution: string | null;
            /** @description When the merchant marked it paid. */
            paid_at: components["schemas"]["OptionalTime"];
            /** @description When the counterparty said that the fiat had not arrived. */
            disputed_at?: components["schemas"]["OptionalTime"];
            created_at: components["schemas"]["Time"];
        };
        /**
         * @description A payment goes from `requires_method` through `processing` to `succeeded`. Refunds, a bank's return or a chargeback may follow.
         * @enum {string}
         */
        PaymentStatus: "succeeded" | "requires_method" | "processing" | "failed" | "cancelled" | "partially_refunded" | "refunded" | "returned" | "charged_back";
        /**
         * @description The kind of account.
         * @enum {string}
         */
        BankAccountType: "checking" | "savings";
        /**
         * @description How it is paid; `null` until that is known. A card has only its `type`.
         * @example {
         *       "type": "card"
         *     }
         */
        PaymentMethod: {
            /**
             * @description The kind of method.
             * @enum {string}
             */
            type: "card" | "ach";
            /**
             * @description The bank's routing number.
             * @example 073000228
             */
            routing_number?: string;
            /**
             * @description The last four digits of the account number.
             * @example 6789
             */
            last4?: string;
            account_type?: components["schemas"]["BankAccountType"];
            /**
             * @description The holder's name.
             * @example Jane Doe
             */
            holder_name?: string;
        } | null;
        /**
         * @description The card's issuer wants a 3-D Secure challenge, and nobody has been charged. Have the customer's browser post `creq` to `url` as a form, or open `url` if `creq` is `null`. Then confirm the payment with the same card.
         * @example null
         */
        PaymentNextAction: {
            /**
             * @description The kind of action.
             * @enum {string}
             */
            type: "three_d_secure";
            /**
             * Format: uri
             * @description The challenge's page.
             */
            url: string;
            /** @description The value of the form's one field. */
            creq: string | null;
        } | null;
        /**
         * @description Why the last attempt failed, or why the money was taken back.
         * @example null
         */
        PaymentFailure: {
            /**
             * @description The kind of failure.
             * @enum {string}
             */
            code: "card_declined" | "ach_declined" | "ach_insufficient_funds" | "ach_account_closed" | "ach_unauthorized_debit" | "ach_account_frozen" | "ach_returned" | "chargeback" | "customer_blocked" | "reverification_required" | "kyc_required" | "processor_unavailable" | "refund_declined" | "payment_returned";
            /**
             * @description The bank's code, for a return.
             * @example R01
             */
            ach_return_code: string | null;
        } | null;
        Payment: {
            /**
             * @description The payment's id.
             * @example pay_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            status: components["schemas"]["PaymentStatus"];
            /**
             * @description What the customer pays, in cents.
             * @example 5000
             */
            amount: number;
            /**
             * @description Always `USD`.
             * @example USD
             */
            currency: string;
            /**
             * @description The operator's fee in cents, taken when it settles.
             * @example 0
             */
            fee: number;
            /**
             * @description The refunds that have succeeded, in cents.
             * @example 0
             */
            amount_refunded: number;
            /**
             * @description Its customer.
             * @example cus_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            customer_id: string;
            /**
             * @description The address as it was given.
             * @example jane@example.com
             */
            customer_email: string;
            method: components["schemas"]["PaymentMethod"];
            /**
             * @description The page where the customer pays, for a payment that has been `requires_method`.
             * @example null
             */
            checkout_url: string | null;
            next_action: components["schemas"]["PaymentNextAction"];
            failure: components["schemas"]["PaymentFailure"];
            /**
             * @description What it is for.
             * @example null
             */
            description: string | null;
            /**
             * @description Your name for it. An event that an earlier version stored lacks this field.
             * @example order-1042
             */
            order_id?: string | null;
            /**
             * @description Where the checkout page sends the customer after paying. An event that an earlier version stored lacks this field.
             * @example null
             */
            redirect_url?: string | null;
            metadata: components["schemas"]["Metadata"];
            /** @description When it settled or will settle, if that is known. */
            settles_at: components["schemas"]["OptionalTime"];
            created_at: components["schemas"]["Time"];
        };
        /** @description The secret in a page's link. */
        PageToken: string;
        /**
         * @description The holder's name.
         * @example Jane Doe
         */
        HolderNameInput: string;
        /** @description The holder's address. CoinFlow needs it for a bank account. It is passed on, and not stored. */
        BillingAddressInput: {
            /** @description The street and number. */
            line1: string;
            /** @description The city. */
            city: string;
            /** @description The state or province. */
            state: string;
            /** @description The postal code. */
            postal_code: string;
            /**
             * @description ISO 3166-1 alpha-2.
             * @default US
             */
            country?: string;
        };
        CardInput: {
            /**
             * @description A card.
             * @constant
             */
            type: "card";
            /**
             * @description The processor's token for the card. A card number is refused.
             * @example tok_ok
             */
            token: string;
            /** @description What CoinFlow needs beside the token of a card that the customer has not saved there. */
            new_card?: {
                holder_name: components["schemas"]["HolderNameInput"];
                /** @description The month in which it expires. */
                exp_month: number;
                /** @description The year in which it expires. */
                exp_year: number;
            };
            billing_address?: components["schemas"]["BillingAddressInput"];
            /** @description The customer's browser, for 3-D Secure. */
            browser?: {
                /** @description Bits to a pixel. */
                color_depth: number;
                /** @description In pixels. */
                screen_height: number;
                /** @description In pixels. */
                screen_width: number;
                /** @description Positive east of Greenwich. */
                utc_offset_minutes: number;
            };
        };
        BankAccountInput: {
            /**
             * @description An ACH debit of a US bank account.
             * @constant
             */
            type: "ach";
            /**
             * @description Nine digits, which must pass their checksum.
             * @example 073000228
             */
            routing_number: string;
            /**
             * @description 4 to 17 digits. It is stored encrypted, and only its last four are ever shown.
             * @example 000123456789
             */
            account_number: string;
            account_type: components["schemas"]["BankAccountType"];
            holder_name: components["schemas"]["HolderNameInput"];
            billing_address?: components["schemas"]["BillingAddressInput"];
        };
        /** @description How the customer pays. */
        PaymentMethodInput: components["schemas"]["CardInput"] | components["schemas"]["BankAccountInput"];
        /**
         * Format: email
         * @description The customer's email address, which may be international. Letter case does not tell two customers apart.
         * @example jane@example.com
         */
        EmailInput: string;
        /**
         * @description Only an `active` customer can pay.
         * @enum {string}
         */
        CustomerStatus: "active" | "blocked" | "reverification_required" | "kyc_required";
        Customer: {
            /**
             * @description The customer's id.
             * @example cus_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            id: string;
            /**
             * @description The merchant whom they pay.
             * @example mer_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            merchant_id: string;
            /**
             * @description In lower case.
             * @example jane@example.com
             */
            email: string;
            status: components["schemas"]["CustomerStatus"];
            /**
             * @description Whether they may pass the `kyc_threshold`.
             * @example false
             */
            kyc_verified: boolean;
            created_at: components["schemas"]["Time"];
        };
        /**
         * @description A whole number of US cents.
         * @example 5000
         */
        CentsInput: number;
        PaymentRefund: {
            /**
             * @description The refund's id.
             * @example prf_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            id: string;
            /**
             * @description Its payment.
             * @example pay_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            payment_id: string;
            /**
             * @description While it is `processing` its money is held. When it has `failed`, the money is back.
             * @enum {string}
             */
            status: "succeeded" | "processing" | "failed";
            /**
             * @description What the customer gets, in cents.
             * @example 1500
             */
            amount: number;
            /** @description Why it failed. */
            failure: components["schemas"]["PaymentFailure"];
            created_at: components["schemas"]["Time"];
        };
        Settlement: {
            /**
             * @description The settlement's id.
             * @example stl_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            id: string;
            /**
             * @description The merchant who was paid.
             * @example mer_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            merchant_id: string;
            /**
             * @description What was paid out, in cents.
             * @example 5000
             */
            amount: number;
            /**
             * @description Always `USD`.
             * @example USD
             */
            currency: string;
            /**
             * @description The bank transfer's reference.
             * @example wire-2041
             */
            reference: string;
            created_at: components["schemas"]["Time"];
        };
        ApiKey: {
            /**
             * @description The public id. It never changes.
             * @example key_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            id: string;
            /**
             * @description The key's merchant.
             * @example mer_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            merchant_id: string;
            /**
             * @description Whether the key works.
             * @enum {string}
             */
            status: "active" | "expired" | "revoked";
            /**
             * @description A label for people.
             * @example Shop backend
             */
            name: string | null;
            /** @description What the key may do. */
            scopes: string[];
            /** @description The addresses and ranges that may use the key. Empty means any. */
            ip_whitelist: string[];
            /**
             * @description Requests a minute.
             * @example 100
             */
            rate_limit_per_min: number;
            /**
             * @description The key's error profile.
             * @example null
             */
            error_profile: string | null;
            /**
             * @description Whether requests must be signed.
             * @example false
             */
            require_signature: boolean;
            expires_at: components["schemas"]["OptionalTime"];
            /**
             * @description The key that made this one; `null` for the operator.
             * @example null
             */
            created_by: string | null;
            created_at: components["schemas"]["Time"];
        };
        /**
         * @description A right that a key may have.
         * @enum {string}
         */
        Scope: "invoices:read" | "invoices:write" | "keys:read" | "keys:write" | "matched-payments:read" | "matched-payments:write" | "offers:read" | "offers:write" | "orders:read" | "orders:write" | "payments:read" | "payments:write" | "payouts:read" | "payouts:write" | "refunds:read" | "refunds:write" | "sandbox:write" | "wallet:read" | "wallet:write" | "webhooks:read" | "webhooks:write" | "withdrawals:write";
        /**
         * @description The name of an error profile.
         * @enum {string}
         */
        ErrorProfile: "standard" | "detailed" | "flagged" | "flat" | "lowercase" | "problem" | "traced";
        KeySettings: {
            /** @description A label for people. */
            name?: string;
            /** @description What the key may do. Defaults to all that its maker may do. */
            scopes?: components["schemas"]["Scope"][];
            /** @description The IPv4 and IPv6 addresses and CIDR ranges that may use the key. Empty means any. Defaults to its maker's. */
            ip_whitelist?: string[];
            /** @description Requests a minute. Defaults to 100, or to its maker's limit if that is lower. */
            rate_limit_per_min?: number;
            error_profile?: components["schemas"]["ErrorProfile"];
            /** @description Refuse the secret as a bearer credential. Defaults to its maker's setting. */
            require_signature?: boolean;
            /**
             * Format: date-time
             * @description When the key stops working. Defaults to its maker's expiry.
             */
            expires_at?: string;
        };
        ApiKeyWithSecret: {
            /**
             * @description The public id. It never changes.
             * @example key_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            id: string;
            /**
             * @description The key's merchant.
             * @example mer_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            merchant_id: string;
            /**
             * @description Whether the key works.
             * @enum {string}
             */
            status: "active" | "expired" | "revoked";
            /**
             * @description A label for people.
             * @example Shop backend
             */
            name: string | null;
            /** @description What the key may do. */
            scopes: string[];
            /** @description The addresses and ranges that may use the key. Empty means any. */
            ip_whitelist: string[];
            /**
             * @description Requests a minute.
             * @example 100
             */
            rate_limit_per_min: number;
            /**
             * @description The key's error profile.
             * @example null
             */
            error_profile: string | null;
            /**
             * @description Whether requests must be signed.
             * @example false
             */
            require_signature: boolean;
            expires_at: components["schemas"]["OptionalTime"];
            /**
             * @description The key that made this one; `null` for the operator.
             * @example null
             */
            created_by: string | null;
            created_at: components["schemas"]["Time"];
            /**
             * @description Shown this once. It spells the mode and the key's id.
             * @example tg_sandbox_0mjfk2x9q4c7h1v8z3n6t5wb_00000000000000000000000000000000example0
             */
            secret: string;
        };
        /**
         * @description Whether this gateway moves real money.
         * @enum {string}
         */
        Mode: "sandbox" | "live";
        Rotation: {
            /**
             * @description How long the old secret goes on working. Any earlier secret, and any key that one made during its grace, ends no later than this.
             * @default 0
             */
            grace_seconds?: number;
        };
        /**
         * @description `suspended` and `banned` refuse every request. `disabled` is a pause: callers are told to retry.
         * @enum {string}
         */
        MerchantStatus: "active" | "suspended" | "banned" | "disabled";
        Asset: {
            currency: components["schemas"]["Currency"];
            network: components["schemas"]["Network"];
        };
        AssetLimit: {
            currency: components["schemas"]["Currency"];
            network: components["schemas"]["Network"];
            amount: components["schemas"]["Amount"];
        };
        Merchant: {
            /**
             * @description The merchant's id.
             * @example mer_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            id: string;
            /**
             * @description The name that its customers see.
             * @example Blue Heron Coffee
             */
            name: string;
            status: components["schemas"]["MerchantStatus"];
            /**
             * @description ISO 3166-1 alpha-2, in capitals.
             * @example TH
             */
            country: string | null;
            /**
             * @description The fee on payments taken, in hundredths of a percent.
             * @example 0
             */
            fee_bps: number;
            /** @description The assets that its invoices may ask for; `null` means all. */
            pay_in_assets: components["schemas"]["Asset"][] | null;
            /** @description The most that may leave in 24 hours, fees aside. */
            daily_caps: components["schemas"]["AssetLimit"][];
            /** @description A larger amount than this waits for the operator's approval. */
            approval_thresholds: components["schemas"]["AssetLimit"][];
            /**
             * @description The most invoices that may be open at once.
             * @example 10000
             */
            max_open_addresses: number;
            /**
             * @description The most keys that may be active at once.
             * @example 1000
             */
            max_keys: number;
            /**
             * @description The most deposit addresses that the merchant may make.
             * @example 1000000
             */
            max_deposit_addresses: number;
            /**
             * @description The most offers that may be open at once.
             * @example 100000
             */
            max_open_offers: number;
            /**
             * @description The percentage of a market that the merchant's open matched payments may hold.
             * @example 50
             */
            max_market_share: number;
            /**
             * @description The most matched payments that the merchant may have open at once as the payer.
             * @example 10000
             */
            max_open_matches: number;
            /**
             * @description The most webhook endpoints that the merchant may have.
             * @example 16
             */
            max_webhook_endpoints: number;
            /**
             * @description Requests a minute across all of the merchant's keys and tokens; `null` means no limit.
             * @example null
             */
            rate_limit_per_min: number | null;
            /**
             * @description Cents above which a customer needs KYC.
             * @example null
             */
            kyc_threshold: number | null;
            created_at: components["schemas"]["Time"];
        };
        /** @description The name that the merchant's customers see. */
        MerchantName: string;
        AssetSolvency: {
            /**
             * @description The currency.
             * @example ETH
             */
            currency: string;
            /**
             * @description The network.
             * @example ETH
             */
            network: string;
            /**
             * @description What merchants are owed, in coins: their available, held and pending money, less the withdrawals that are already mined. One merchant's debt is not set against another's balance.
             * @example 50
             */
            owed: string;
            /**
             * @description What the gateway's addresses hold. Null if the chain could not be read, or the config no longer names the asset.
             * @example 52.5
             */
            on_chain: string | null;
            /**
             * @description How much of what is owed is missing. Null if something is owed and `on_chain` is null.
             * @example 0
             */
            shortfall: string | null;
        };
        AssetInput: {
            currency: components["schemas"]["CurrencyInput"];
            network: components["schemas"]["NetworkInput"];
        };
        AssetLimitInput: {
            currency: components["schemas"]["CurrencyInput"];
            network: components["schemas"]["NetworkInput"];
            amount: components["schemas"]["LimitInput"];
        };
        Switches: {
            /**
             * @description Stops withdrawals, payouts, crypto refunds, offers, matches and energy orders, new ones and those that wait.
             * @example false
             */
            payouts_paused: boolean;
            /**
             * @description Refuses new refunds, and signs or files none of those that wait.
             * @example false
             */
            refunds_paused: boolean;
            /**
             * @description Refuses every merchant request but a replay.
             * @example false
             */
            maintenance: boolean;
        };
        SwitchChanges: {
            /**
             * @description Stops withdrawals, payouts, crypto refunds, offers, matches and energy orders, new ones and those that wait.
             * @example false
             */
            payouts_paused?: boolean;
            /**
             * @description Refuses new refunds, and signs or files none of those that wait.
             * @example false
             */
            refunds_paused?: boolean;
            /**
             * @description Refuses every merchant request but a replay.
             * @example false
             */
            maintenance?: boolean;
        };
        /** @description A change that was made with the operator token. */
        OperatorAction: {
            sequence: components["schemas"]["Sequence"];
            /**
             * @description The operation's id.
             * @example updateSwitches
             */
            operation: string;
            /**
             * @description The id in the request's path.
             * @example null
             */
            target_id: string | null;
            /**
             * @description The request's JSON body.
             * @example {
             *       "maintenance": true
             *     }
             */
            parameters: {
                [key: string]: unknown;
            };
            /**
             * @description The request.
             * @example req_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            request_id: string;
            /**
             * @description Where it came from.
             * @example 203.0.113.7
             */
            source_ip: string;
            created_at: components["schemas"]["Time"];
        };
        CustodyAsset: {
            currency: components["schemas"]["Currency"];
            /**
             * @description Coins in the hot wallet; `null` in the sandbox, or if no node answers.
             * @example 1200.5
             */
            hot_balance: string | null;
            /** @description Confirmed and still at deposit addresses. */
            unswept: components["schemas"]["Amount"];
            /** @description Pending and not yet signed. */
            waiting_withdrawals: components["schemas"]["Amount"];
            /**
             * @description Paid to the network so far.
             * @example 0
             */
            network_fees: components["schemas"]["Amount"];
        };
        WaitingSweep: {
            address: components["schemas"]["Address"];
            currency: components["schemas"]["Currency"];
            amount: components["schemas"]["Amount"];
            /**
             * @description What it waits for; `null` if it is under way.
             * @example null
             */
            reason: string | null;
        };
        /** @description It spent from one of the gateway's addresses, and this database never signed it. */
        UnknownTransaction: {
            tx_hash: components["schemas"]["TxHash"];
            from_address: components["schemas"]["Address"];
            /**
             * @description Its block; `null` if a reorganisation undid it.
             * @example 21400290
             */
            height: number | null;
            /** @description What it took. */
            transfers: {
                currency: components["schemas"]["Currency"];
                to_address: components["schemas"]["Address"];
                amount: components["schemas"]["Amount"];
            }[];
            /**
             * @description Open withdrawals that it may already have paid.
             * @example []
             */
            matching_withdrawal_ids: string[];
        };
        Custody: {
            network: components["schemas"]["Network"];
            /** @description It pays withdrawals and fees. */
            hot_wallet: components["schemas"]["Address"];
            /**
             * @description False while the gateway is watch-only.
             * @example true
             */
            can_sign: boolean;
            /**
             * @description Why signing is halted.
             * @example null
             */
            halt_reason: string | null;
            /**
             * @description The node's newest block, if a node answers.
             * @example 21400312
             */
            head_height: number | null;
            /**
             * @description The newest block that has been read.
             * @example 21400311
             */
            scanned_height: number;
            /** @description The network's coin and then its tokens. */
            assets: components["schemas"]["CustodyAsset"][];
            /**
             * @description Up to 100 deposit addresses that are yet to be swept, without those that hold too little.
             * @example []
             */
            waiting_sweeps: components["schemas"]["WaitingSweep"][];
            /**
             * @description The oldest 100 that are not reconciled.
             * @example []
             */
            unknown_transactions: components["schemas"]["UnknownTransaction"][];
        };
        CustodyFinding: {
            /** @description The unknown transaction. */
            tx_hash: string;
            /** @description The withdrawal that it paid, which becomes `confirmed` and is not sent again. */
            withdrawal_id?: string;
            /** @description The merchant to debit, for a withdrawal that this database has lost. */
            merchant_id?: string;
            /** @description Needed if it has `matching_withdrawal_ids` and paid none of them. */
            pays_no_withdrawal?: boolean;
        };
        /**
         * @description Only `booked` moved money. `seen_before` was booked earlier. The others are flagged: `late` came more than 60 days after the debit settled, and `amount_differs` also covers a credit where a debit was sent.
         * @enum {string}
         */
        AchReturnOutcome: "booked" | "seen_before" | "unknown_trace" | "amount_differs" | "notice_of_change" | "late";
        AchFlag: {
            /**
             * @description The flag's id.
             * @example flg_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            id: string;
            /**
             * @description The bank's code, if it is known.
             * @example R10
             */
            ach_return_code: string | null;
            /**
             * @description `null` if the processor reported it.
             * @example 123456780000001
             */
            original_trace: string | null;
            /**
             * @description What the bank says, in cents.
             * @example 5000
             */
            amount: number;
            /**
             * @description The payment that the entry collected or refunded.
             * @example pay_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            payment_id: string | null;
            outcome: components["schemas"]["AchReturnOutcome"];
            created_at: components["schemas"]["Time"];
        };
        CancelledAchDebits: {
            /**
             * @description The merchant whose debits they were.
             * @example mer_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            merchant_id: string;
            /**
             * @description How many debits were cancelled.
             * @example 2
             */
            debit_count: number;
            /**
             * @description Their total, in cents.
             * @example 10000
             */
            amount: number;
            /**
             * @description Whether more debits wait, which another request cancels.
             * @example false
             */
            has_more: boolean;
        };
        AchFile: {
            /**
             * @description The file's id.
             * @example ach_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            id: string;
            /**
             * @description The banking day on which its entries post.
             * @example 2027-01-19
             */
            effective_date: string;
            /**
             * @description Its debits and credits.
             * @example 1
             */
            entry_count: number;
            /**
             * @description The sum of its debits, in cents.
             * @example 5000
             */
            debit_amount: number;
            /**
             * @description The sum of its credits, in cents.
             * @example 0
             */
            credit_amount: number;
            created_at: components["schemas"]["Time"];
        };
        AchExport: {
            /**
             * @description The file's id; `null` if nothing was waiting, so that no file was exported.
             * @example ach_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            id: string | null;
            /**
             * @description The banking day on which its entries post.
             * @example 2027-01-19
             */
            effective_date: string;
            /**
             * @description Its debits and credits.
             * @example 1
             */
            entry_count: number;
            /**
             * @description The sum of its debits, in cents.
             * @example 5000
             */
            debit_amount: number;
            /**
             * @description The sum of its credits, in cents.
             * @example 0
             */
            credit_amount: number;
            /**
             * @description The entries that are in no file yet, with those that a control stops.
             * @example 0
             */
            entries_waiting: number;
            /**
             * @description The NACHA file, which holds whole account numbers.
             * @example 101 123456780 1234567802701150930A094101SANDBOX BANK
             */
            content: string | null;
            created_at: components["schemas"]["Time"];
        };
        AchReturn: {
            /**
             * @description The bank's return or change code.
             * @example R01
             */
            ach_return_code: string;
            /**
             * @description The trace number of the entry sent.
             * @example 123456780000001
             */
            original_trace: string;
            /**
             * @description What the bank says, in cents.
             * @example 5000
             */
            amount: number;
            /**
             * @description The payment that the entry collected or refunded.
             * @example pay_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            payment_id: string | null;
            outcome: components["schemas"]["AchReturnOutcome"];
        };
        LiftedAchBar: {
            /**
             * @description The merchant that may debit it again.
             * @example mer_0mjfk2x9q4c7h1v8z3n6t5wb
             */
            merchant_id: string;
            /**
             * @description The return that had barred the account.
             * @example R16
             */
            ach_return_code: string;
        };
        /**
         * @description The part that fails.
         * @enum {string}
         */
        Fault: "broadcast_rejected" | "no_hot_wallet" | "providers_down" | "processor_down" | "internal_error" | "unclassified_error";
        Health: {
            /**
             * @description Always `ok`.
             * @constant
             */
            status: "ok";
            mode: components["schemas"]["Mode"];
        };
        /** @description A deposit was seen in a block, and counts as pending. */
        DepositConfirmingEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "deposit.confirming";
            /** @description The object just after it happened. */
            data: components["schemas"]["Deposit"];
        };
        /** @description A deposit has its confirmations, and is available. */
        DepositConfirmedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "deposit.confirmed";
            /** @description The object just after it happened. */
            data: components["schemas"]["Deposit"];
        };
        /** @description A reorganisation took a deposit off the chain, and its money was taken back. */
        DepositReversedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "deposit.reversed";
            /** @description The object just after it happened. */
            data: components["schemas"]["Deposit"];
        };
        /** @description A withdrawal was accepted, and its money is held. */
        WithdrawalCreatedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "withdrawal.created";
            /** @description The object just after it happened. */
            data: components["schemas"]["Withdrawal"];
        };
        /** @description The operator approved a withdrawal. */
        WithdrawalApprovedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "withdrawal.approved";
            /** @description The object just after it happened. */
            data: components["schemas"]["Withdrawal"];
        };
        /** @description A withdrawal was sent to the network. */
        WithdrawalBroadcastEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "withdrawal.broadcast";
            /** @description The object just after it happened. */
            data: components["schemas"]["Withdrawal"];
        };
        /** @description A withdrawal is final. */
        WithdrawalConfirmedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "withdrawal.confirmed";
            /** @description The object just after it happened. */
            data: components["schemas"]["Withdrawal"];
        };
        /** @description A withdrawal can never be mined, and its hold is back. */
        WithdrawalFailedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "withdrawal.failed";
            /** @description The object just after it happened. */
            data: components["schemas"]["Withdrawal"];
        };
        /** @description An invoice was made. */
        InvoiceCreatedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "invoice.created";
            /** @description The object just after it happened. */
            data: components["schemas"]["Invoice"];
        };
        /** @description A payment to an invoice was seen, and awaits its confirmations. */
        InvoiceConfirmingEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "invoice.confirming";
            /** @description The object just after it happened. */
            data: components["schemas"]["Invoice"];
        };
        /** @description An open invoice has confirmed money, but too little. */
        InvoiceUnderpaidEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "invoice.underpaid";
            /** @description The object just after it happened. */
            data: components["schemas"]["Invoice"];
        };
        /** @description An invoice has enough confirmed money. Sent once, unless a reorganisation undoes the payment. */
        InvoicePaidEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "invoice.paid";
            /** @description The object just after it happened. */
            data: components["schemas"]["Invoice"];
        };
        /** @description An invoice's time ran out before enough had arrived. */
        InvoiceExpiredEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "invoice.expired";
            /** @description The object just after it happened. */
            data: components["schemas"]["Invoice"];
        };
        /** @description An invoice was cancelled. */
        InvoiceCancelledEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "invoice.cancelled";
            /** @description The object just after it happened. */
            data: components["schemas"]["Invoice"];
        };
        /** @description A refund was accepted, and more is left to refund. */
        InvoicePartiallyRefundedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "invoice.partially_refunded";
            /** @description The object just after it happened. */
            data: components["schemas"]["Invoice"];
        };
        /** @description A refund was accepted, and nothing is left to refund. */
        InvoiceRefundedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "invoice.refunded";
            /** @description The object just after it happened. */
            data: components["schemas"]["Invoice"];
        };
        /** @description A reorganisation took back money that had reached an invoice. See its status. */
        InvoiceReversedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "invoice.reversed";
            /** @description The object just after it happened. */
            data: components["schemas"]["Invoice"];
        };
        /** @description An invoice's amounts changed in some other way, as when more money came or a refund failed. */
        InvoiceUpdatedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "invoice.updated";
            /** @description The object just after it happened. */
            data: components["schemas"]["Invoice"];
        };
        /** @description A refund was accepted, and its money is held. */
        RefundCreatedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "refund.created";
            /** @description The object just after it happened. */
            data: components["schemas"]["Refund"];
        };
        /** @description A refund is final. */
        RefundConfirmedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "refund.confirmed";
            /** @description The object just after it happened. */
            data: components["schemas"]["Refund"];
        };
        /** @description A refund can never be mined. Its hold is back, and its amount can be refunded again. */
        RefundFailedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "refund.failed";
            /** @description The object just after it happened. */
            data: components["schemas"]["Refund"];
        };
        /** @description A payout was accepted, and its money is held. */
        PayoutCreatedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "payout.created";
            /** @description The object just after it happened. */
            data: components["schemas"]["Payout"];
        };
        /** @description The operator approved a payout. */
        PayoutApprovedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "payout.approved";
            /** @description The object just after it happened. */
            data: components["schemas"]["Payout"];
        };
        /** @description Every recipient of a payout is paid. */
        PayoutConfirmedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "payout.confirmed";
            /** @description The object just after it happened. */
            data: components["schemas"]["Payout"];
        };
        /** @description A payout has ended with some recipients paid. The holds of the others are back. */
        PayoutPartiallyFailedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "payout.partially_failed";
            /** @description The object just after it happened. */
            data: components["schemas"]["Payout"];
        };
        /** @description A payout has ended with no recipient paid, and its hold is back. */
        PayoutFailedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "payout.failed";
            /** @description The object just after it happened. */
            data: components["schemas"]["Payout"];
        };
        /** @description An energy order was accepted, and its cost is held. */
        OrderCreatedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "order.created";
            /** @description The object just after it happened. */
            data: components["schemas"]["EnergyOrder"];
        };
        /** @description Energy was delegated, and what was delivered is charged. */
        OrderFilledEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "order.filled";
            /** @description The object just after it happened. */
            data: components["schemas"]["EnergyOrder"];
        };
        /** @description An energy order will deliver nothing, and its hold is back. */
        OrderFailedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "order.failed";
            /** @description The object just after it happened. */
            data: components["schemas"]["EnergyOrder"];
        };
        /** @description An offer was made, and its coins are in escrow. */
        OfferCreatedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "offer.created";
            /** @description The object just after it happened. */
            data: components["schemas"]["Offer"];
        };
        /** @description All of an offer is sold. */
        OfferFilledEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "offer.filled";
            /** @description The object just after it happened. */
            data: components["schemas"]["Offer"];
        };
        /** @description An offer was cancelled. */
        OfferCancelledEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "offer.cancelled";
            /** @description The object just after it happened. */
            data: components["schemas"]["Offer"];
        };
        /** @description A payment was matched. Each side gets its own view, here and in the events that follow. */
        MatchedPaymentCreatedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "matched_payment.created";
            /** @description The object just after it happened. */
            data: components["schemas"]["MatchedPayment"];
        };
        /** @description The merchant says that the customer has paid. */
        MatchedPaymentPaidEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "matched_payment.paid";
            /** @description The object just after it happened. */
            data: components["schemas"]["MatchedPayment"];
        };
        /** @description The counterparty says that the fiat of a paid payment has not arrived. */
        MatchedPaymentDisputedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "matched_payment.disputed";
            /** @description The object just after it happened. */
            data: components["schemas"]["MatchedPayment"];
        };
        /** @description The escrow went to the merchant. */
        MatchedPaymentCompletedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "matched_payment.completed";
            /** @description The object just after it happened. */
            data: components["schemas"]["MatchedPayment"];
        };
        /** @description The merchant or the operator cancelled a payment. */
        MatchedPaymentCancelledEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "matched_payment.cancelled";
            /** @description The object just after it happened. */
            data: components["schemas"]["MatchedPayment"];
        };
        /** @description A payment was neither marked paid nor confirmed within 30 minutes, or a dispute ended it. */
        MatchedPaymentExpiredEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "matched_payment.expired";
            /** @description The object just after it happened. */
            data: components["schemas"]["MatchedPayment"];
        };
        /** @description A card or ACH payment was made. */
        PaymentCreatedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "payment.created";
            /** @description The object just after it happened. */
            data: components["schemas"]["Payment"];
        };
        /** @description A payment has a method, and is on its way. */
        PaymentProcessingEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "payment.processing";
            /** @description The object just after it happened. */
            data: components["schemas"]["Payment"];
        };
        /** @description A payment waits for a 3-D Secure challenge. */
        PaymentActionRequiredEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "payment.action_required";
            /** @description The object just after it happened. */
            data: components["schemas"]["Payment"];
        };
        /** @description A method was refused, and the payment waits for another. */
        PaymentAttemptFailedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "payment.attempt_failed";
            /** @description The object just after it happened. */
            data: components["schemas"]["Payment"];
        };
        /** @description A payment settled, and its money is available. */
        PaymentSucceededEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "payment.succeeded";
            /** @description The object just after it happened. */
            data: components["schemas"]["Payment"];
        };
        /** @description A payment failed, and nobody was charged. */
        PaymentFailedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "payment.failed";
            /** @description The object just after it happened. */
            data: components["schemas"]["Payment"];
        };
        /** @description A payment was cancelled. */
        PaymentCancelledEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "payment.cancelled";
            /** @description The object just after it happened. */
            data: components["schemas"]["Payment"];
        };
        /** @description A payment was refunded, in whole or in part. */
        PaymentRefundedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "payment.refunded";
            /** @description The object just after it happened. */
            data: components["schemas"]["Payment"];
        };
        /** @description The cardholder disputed a payment, and its money was taken back. */
        PaymentChargedBackEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "payment.charged_back";
            /** @description The object just after it happened. */
            data: components["schemas"]["Payment"];
        };
        /** @description A dispute ended in the merchant's favour, and the money is back. */
        PaymentChargebackWonEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "payment.chargeback_won";
            /** @description The object just after it happened. */
            data: components["schemas"]["Payment"];
        };
        /** @description The bank returned an ACH debit, and its money was taken back. */
        AchReturnedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "ach.returned";
            /** @description The object just after it happened. */
            data: components["schemas"]["Payment"];
        };
        /** @description A refund of a payment was accepted, and its money is held. */
        PaymentRefundCreatedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "payment_refund.created";
            /** @description The object just after it happened. */
            data: components["schemas"]["PaymentRefund"];
        };
        /** @description A refund of a payment has left. */
        PaymentRefundSucceededEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "payment_refund.succeeded";
            /** @description The object just after it happened. */
            data: components["schemas"]["PaymentRefund"];
        };
        /** @description A refund of a payment failed or was returned, and its money is back. */
        PaymentRefundFailedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "payment_refund.failed";
            /** @description The object just after it happened. */
            data: components["schemas"]["PaymentRefund"];
        };
        /** @description The operator paid dollars out to the merchant's bank. */
        SettlementCreatedEvent: {
            /**
             * @description The event's id, the same in every delivery.
             * @example evt_4c7h1v8z3n6t42
             */
            id: string;
            sequence: components["schemas"]["Sequence"];
            created_at: components["schemas"]["Time"];
            /**
             * @description What happened.
             * @constant
             */
            type: "settlement.created";
            /** @description The object just after it happened. */
            data: components["schemas"]["Settlement"];
        };
        /** @description The error. */
        ErrorResponse: {
            /**
             * @description Always `false`.
             * @constant
             */
            success: false;
            /** @description What went wrong, and what to do next. */
            message: string;
            /** @description The error. */
            error: {
                /** @description What went wrong. New codes may appear. */
                code: string;
                /** @description What went wrong, and what to do next. */
                message: string;
                /** @description Names this request in the server's log. */
                request_id: string;
                /** @description More about the error; its members depend on the code. */
                details?: {
                    [key: string]: unknown;
                };
            };
        } & (unknown & unknown & unknown & unknown & unknown & unknown & unknown & unknown & unknown & unknown & unknown & unknown & unknown & unknown & unknown & unknown & unknown & unknown & unknown & unknown & unknown & unknown & unknown & unknown & unknown & unknown & unknown);
    };
    responses: {
        /** @description `VALIDATION_ERROR` */
        ValidationError422: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "VALIDATION_ERROR";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "VALIDATION_ERROR";
                    };
                };
            };
        };
        /** @description `NOT_FOUND` */
        NotFoundError404: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "NOT_FOUND";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "NOT_FOUND";
                    };
                };
            };
        };
        /** @description `MISSING_CREDENTIALS`, `INVALID_API_KEY`, `INVALID_TOKEN`, `API_KEY_REVOKED`, `API_KEY_EXPIRED`, `INVALID_SIGNATURE`, `STALE_TIMESTAMP`, `SIGNATURE_REPLAYED` */
        MerchantError401: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "MISSING_CREDENTIALS" | "INVALID_API_KEY" | "INVALID_TOKEN" | "API_KEY_REVOKED" | "API_KEY_EXPIRED" | "INVALID_SIGNATURE" | "STALE_TIMESTAMP" | "SIGNATURE_REPLAYED";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "MISSING_CREDENTIALS" | "INVALID_API_KEY" | "INVALID_TOKEN" | "API_KEY_REVOKED" | "API_KEY_EXPIRED" | "INVALID_SIGNATURE" | "STALE_TIMESTAMP" | "SIGNATURE_REPLAYED";
                    };
                };
            };
        };
        /** @description `IP_NOT_ALLOWED`, `MISSING_SCOPE`, `MERCHANT_SUSPENDED`, `MERCHANT_BANNED` */
        MerchantScopedError403: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "IP_NOT_ALLOWED" | "MISSING_SCOPE" | "MERCHANT_SUSPENDED" | "MERCHANT_BANNED";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "IP_NOT_ALLOWED" | "MISSING_SCOPE" | "MERCHANT_SUSPENDED" | "MERCHANT_BANNED";
                    };
                };
            };
        };
        /** @description `RATE_LIMITED`, `API_KEY_LOCKED` */
        MerchantError429: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "RATE_LIMITED" | "API_KEY_LOCKED";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                "Retry-After": components["headers"]["Retry-After"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "RATE_LIMITED" | "API_KEY_LOCKED";
                    };
                };
            };
        };
        /** @description `AUTH_UNAVAILABLE`, `MERCHANT_DISABLED`, `MAINTENANCE`, `SERVICE_UNAVAILABLE` */
        MerchantError503: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "AUTH_UNAVAILABLE" | "MERCHANT_DISABLED" | "MAINTENANCE" | "SERVICE_UNAVAILABLE";
                "Retry-After": components["headers"]["Retry-After"];
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "AUTH_UNAVAILABLE" | "MERCHANT_DISABLED" | "MAINTENANCE" | "SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
        /** @description `INTERNAL_ERROR`, `UNCLASSIFIED_ERROR` */
        CommonError500: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "INTERNAL_ERROR" | "UNCLASSIFIED_ERROR";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "INTERNAL_ERROR" | "UNCLASSIFIED_ERROR";
                    };
                };
            };
        };
        /** @description `ASSET_NOT_FOUND` */
        AssetNotFoundError404: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "ASSET_NOT_FOUND";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "ASSET_NOT_FOUND";
                    };
                };
            };
        };
        /** @description `IDEMPOTENCY_MISMATCH`, `LIMIT_REACHED`, `IDEMPOTENCY_IN_PROGRESS` */
        CreateDepositAddressError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "IDEMPOTENCY_MISMATCH" | "LIMIT_REACHED" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "IDEMPOTENCY_MISMATCH" | "LIMIT_REACHED" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `PAYLOAD_TOO_LARGE` */
        PayloadTooLargeError413: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "PAYLOAD_TOO_LARGE";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "PAYLOAD_TOO_LARGE";
                    };
                };
            };
        };
        /** @description `UNSUPPORTED_MEDIA_TYPE` */
        UnsupportedMediaTypeError415: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "UNSUPPORTED_MEDIA_TYPE";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "UNSUPPORTED_MEDIA_TYPE";
                    };
                };
            };
        };
        /** @description `CONFLICT`, `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        ApproveWithdrawalError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `MISSING_CREDENTIALS`, `INVALID_API_KEY` */
        OperatorError401: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "MISSING_CREDENTIALS" | "INVALID_API_KEY";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "MISSING_CREDENTIALS" | "INVALID_API_KEY";
                    };
                };
            };
        };
        /** @description `RATE_LIMITED` */
        RateLimitedError429: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "RATE_LIMITED";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                "Retry-After": components["headers"]["Retry-After"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "RATE_LIMITED";
                    };
                };
            };
        };
        /** @description `AUTH_UNAVAILABLE`, `SERVICE_UNAVAILABLE` */
        OperatorError503: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "AUTH_UNAVAILABLE" | "SERVICE_UNAVAILABLE";
                "Retry-After": components["headers"]["Retry-After"];
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "AUTH_UNAVAILABLE" | "SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
        /** @description `CONFLICT`, `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        CancelWithdrawalError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `INSUFFICIENT_BALANCE`, `INVALID_DESTINATION`, `BELOW_MINIMUM`, `MEMO_NOT_ALLOWED` */
        CreateWithdrawalError400: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "INSUFFICIENT_BALANCE" | "INVALID_DESTINATION" | "BELOW_MINIMUM" | "MEMO_NOT_ALLOWED";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "INSUFFICIENT_BALANCE" | "INVALID_DESTINATION" | "BELOW_MINIMUM" | "MEMO_NOT_ALLOWED";
                    };
                };
            };
        };
        /** @description `DAILY_CAP_EXCEEDED`, `IP_NOT_ALLOWED`, `MISSING_SCOPE`, `MERCHANT_SUSPENDED`, `MERCHANT_BANNED` */
        CreateWithdrawalError403: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "DAILY_CAP_EXCEEDED" | "IP_NOT_ALLOWED" | "MISSING_SCOPE" | "MERCHANT_SUSPENDED" | "MERCHANT_BANNED";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "DAILY_CAP_EXCEEDED" | "IP_NOT_ALLOWED" | "MISSING_SCOPE" | "MERCHANT_SUSPENDED" | "MERCHANT_BANNED";
                    };
                };
            };
        };
        /** @description `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        CreateWithdrawalError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `PAYOUTS_DISABLED`, `AUTH_UNAVAILABLE`, `MERCHANT_DISABLED`, `MAINTENANCE`, `SERVICE_UNAVAILABLE` */
        CreateWithdrawalError503: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "PAYOUTS_DISABLED" | "AUTH_UNAVAILABLE" | "MERCHANT_DISABLED" | "MAINTENANCE" | "SERVICE_UNAVAILABLE";
                "Retry-After": components["headers"]["Retry-After"];
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "PAYOUTS_DISABLED" | "AUTH_UNAVAILABLE" | "MERCHANT_DISABLED" | "MAINTENANCE" | "SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
        /** @description `NO_HOT_WALLET`, `BROADCAST_REJECTED` */
        CreateWithdrawalError502: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "NO_HOT_WALLET" | "BROADCAST_REJECTED";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "NO_HOT_WALLET" | "BROADCAST_REJECTED";
                    };
                };
            };
        };
        /** @description `CONFLICT`, `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        RejectWithdrawalError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `INVOICE_NOT_FOUND` */
        InvoiceNotFoundError404: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "INVOICE_NOT_FOUND";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "INVOICE_NOT_FOUND";
                    };
                };
            };
        };
        /** @description `INVOICE_NOT_CANCELLABLE`, `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        CancelInvoiceError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "INVOICE_NOT_CANCELLABLE" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "INVOICE_NOT_CANCELLABLE" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `PAY_IN_ASSET_NOT_ALLOWED`, `BELOW_MINIMUM` */
        CreateInvoiceError400: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "PAY_IN_ASSET_NOT_ALLOWED" | "BELOW_MINIMUM";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "PAY_IN_ASSET_NOT_ALLOWED" | "BELOW_MINIMUM";
                    };
                };
            };
        };
        /** @description `DUPLICATE_ORDER_ID`, `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        CreateInvoiceError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "DUPLICATE_ORDER_ID" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "DUPLICATE_ORDER_ID" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `POOL_EXHAUSTED`, `AUTH_UNAVAILABLE`, `MERCHANT_DISABLED`, `MAINTENANCE`, `SERVICE_UNAVAILABLE` */
        CreateInvoiceError503: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "POOL_EXHAUSTED" | "AUTH_UNAVAILABLE" | "MERCHANT_DISABLED" | "MAINTENANCE" | "SERVICE_UNAVAILABLE";
                "Retry-After": components["headers"]["Retry-After"];
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "POOL_EXHAUSTED" | "AUTH_UNAVAILABLE" | "MERCHANT_DISABLED" | "MAINTENANCE" | "SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
        /** @description `INVOICE_NOT_REFUNDABLE`, `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        CreateRefundError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "INVOICE_NOT_REFUNDABLE" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "INVOICE_NOT_REFUNDABLE" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `REFUND_EXCEEDS_NET`, `INSUFFICIENT_BALANCE`, `INVALID_DESTINATION`, `BELOW_MINIMUM`, `MEMO_NOT_ALLOWED` */
        CreateRefundError400: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "REFUND_EXCEEDS_NET" | "INSUFFICIENT_BALANCE" | "INVALID_DESTINATION" | "BELOW_MINIMUM" | "MEMO_NOT_ALLOWED";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "REFUND_EXCEEDS_NET" | "INSUFFICIENT_BALANCE" | "INVALID_DESTINATION" | "BELOW_MINIMUM" | "MEMO_NOT_ALLOWED";
                    };
                };
            };
        };
        /** @description `DAILY_CAP_EXCEEDED`, `IP_NOT_ALLOWED`, `MISSING_SCOPE`, `MERCHANT_SUSPENDED`, `MERCHANT_BANNED` */
        CreateRefundError403: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "DAILY_CAP_EXCEEDED" | "IP_NOT_ALLOWED" | "MISSING_SCOPE" | "MERCHANT_SUSPENDED" | "MERCHANT_BANNED";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "DAILY_CAP_EXCEEDED" | "IP_NOT_ALLOWED" | "MISSING_SCOPE" | "MERCHANT_SUSPENDED" | "MERCHANT_BANNED";
                    };
                };
            };
        };
        /** @description `REFUNDS_DISABLED`, `PAYOUTS_DISABLED`, `AUTH_UNAVAILABLE`, `MERCHANT_DISABLED`, `MAINTENANCE`, `SERVICE_UNAVAILABLE` */
        CreateRefundError503: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "REFUNDS_DISABLED" | "PAYOUTS_DISABLED" | "AUTH_UNAVAILABLE" | "MERCHANT_DISABLED" | "MAINTENANCE" | "SERVICE_UNAVAILABLE";
                "Retry-After": components["headers"]["Retry-After"];
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "REFUNDS_DISABLED" | "PAYOUTS_DISABLED" | "AUTH_UNAVAILABLE" | "MERCHANT_DISABLED" | "MAINTENANCE" | "SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
        /** @description `NO_HOT_WALLET` */
        NoHotWalletError502: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "NO_HOT_WALLET";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "NO_HOT_WALLET";
                    };
                };
            };
        };
        /** @description `REFUND_NOT_FOUND` */
        RefundNotFoundError404: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "REFUND_NOT_FOUND";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "REFUND_NOT_FOUND";
                    };
                };
            };
        };
        /** @description `INSUFFICIENT_BALANCE`, `INVALID_DESTINATION`, `BELOW_MINIMUM`, `MEMO_NOT_ALLOWED` */
        CreatePayoutError400: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "INSUFFICIENT_BALANCE" | "INVALID_DESTINATION" | "BELOW_MINIMUM" | "MEMO_NOT_ALLOWED";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "INSUFFICIENT_BALANCE" | "INVALID_DESTINATION" | "BELOW_MINIMUM" | "MEMO_NOT_ALLOWED";
                    };
                };
            };
        };
        /** @description `DAILY_CAP_EXCEEDED`, `IP_NOT_ALLOWED`, `MISSING_SCOPE`, `MERCHANT_SUSPENDED`, `MERCHANT_BANNED` */
        CreatePayoutError403: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "DAILY_CAP_EXCEEDED" | "IP_NOT_ALLOWED" | "MISSING_SCOPE" | "MERCHANT_SUSPENDED" | "MERCHANT_BANNED";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "DAILY_CAP_EXCEEDED" | "IP_NOT_ALLOWED" | "MISSING_SCOPE" | "MERCHANT_SUSPENDED" | "MERCHANT_BANNED";
                    };
                };
            };
        };
        /** @description `DUPLICATE_ORDER_ID`, `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        CreatePayoutError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "DUPLICATE_ORDER_ID" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "DUPLICATE_ORDER_ID" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `PAYOUTS_DISABLED`, `AUTH_UNAVAILABLE`, `MERCHANT_DISABLED`, `MAINTENANCE`, `SERVICE_UNAVAILABLE` */
        CreatePayoutError503: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "PAYOUTS_DISABLED" | "AUTH_UNAVAILABLE" | "MERCHANT_DISABLED" | "MAINTENANCE" | "SERVICE_UNAVAILABLE";
                "Retry-After": components["headers"]["Retry-After"];
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "PAYOUTS_DISABLED" | "AUTH_UNAVAILABLE" | "MERCHANT_DISABLED" | "MAINTENANCE" | "SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
        /** @description `PAYOUT_NOT_FOUND` */
        PayoutNotFoundError404: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "PAYOUT_NOT_FOUND";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "PAYOUT_NOT_FOUND";
                    };
                };
            };
        };
        /** @description `SERVICE_UNAVAILABLE` */
        ServiceUnavailableError503: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "SERVICE_UNAVAILABLE";
                "Retry-After": components["headers"]["Retry-After"];
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
        /** @description `VALIDATION_ERROR`, `BELOW_MINIMUM_ORDER`, `PRICE_EXCEEDED` */
        CreateEnergyOrderError422: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "VALIDATION_ERROR" | "BELOW_MINIMUM_ORDER" | "PRICE_EXCEEDED";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "VALIDATION_ERROR" | "BELOW_MINIMUM_ORDER" | "PRICE_EXCEEDED";
                    };
                };
            };
        };
        /** @description `INVALID_DESTINATION`, `INSUFFICIENT_BALANCE` */
        CreateEnergyOrderError400: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "INVALID_DESTINATION" | "INSUFFICIENT_BALANCE";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "INVALID_DESTINATION" | "INSUFFICIENT_BALANCE";
                    };
                };
            };
        };
        /** @description `DAILY_CAP_EXCEEDED`, `IP_NOT_ALLOWED`, `MISSING_SCOPE`, `MERCHANT_SUSPENDED`, `MERCHANT_BANNED` */
        CreateEnergyOrderError403: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "DAILY_CAP_EXCEEDED" | "IP_NOT_ALLOWED" | "MISSING_SCOPE" | "MERCHANT_SUSPENDED" | "MERCHANT_BANNED";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "DAILY_CAP_EXCEEDED" | "IP_NOT_ALLOWED" | "MISSING_SCOPE" | "MERCHANT_SUSPENDED" | "MERCHANT_BANNED";
                    };
                };
            };
        };
        /** @description `PAYOUTS_DISABLED`, `PROVIDER_UNAVAILABLE`, `AUTH_UNAVAILABLE`, `MERCHANT_DISABLED`, `MAINTENANCE`, `SERVICE_UNAVAILABLE` */
        CreateEnergyOrderError503: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "PAYOUTS_DISABLED" | "PROVIDER_UNAVAILABLE" | "AUTH_UNAVAILABLE" | "MERCHANT_DISABLED" | "MAINTENANCE" | "SERVICE_UNAVAILABLE";
                "Retry-After": components["headers"]["Retry-After"];
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "PAYOUTS_DISABLED" | "PROVIDER_UNAVAILABLE" | "AUTH_UNAVAILABLE" | "MERCHANT_DISABLED" | "MAINTENANCE" | "SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
        /** @description `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        IdempotentError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `VALIDATION_ERROR`, `BELOW_MINIMUM_ORDER` */
        ListEnergyPricesError422: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "VALIDATION_ERROR" | "BELOW_MINIMUM_ORDER";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "VALIDATION_ERROR" | "BELOW_MINIMUM_ORDER";
                    };
                };
            };
        };
        /** @description `PROVIDER_UNAVAILABLE`, `AUTH_UNAVAILABLE`, `MERCHANT_DISABLED`, `MAINTENANCE`, `SERVICE_UNAVAILABLE` */
        ListEnergyPricesError503: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "PROVIDER_UNAVAILABLE" | "AUTH_UNAVAILABLE" | "MERCHANT_DISABLED" | "MAINTENANCE" | "SERVICE_UNAVAILABLE";
                "Retry-After": components["headers"]["Retry-After"];
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "PROVIDER_UNAVAILABLE" | "AUTH_UNAVAILABLE" | "MERCHANT_DISABLED" | "MAINTENANCE" | "SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
        /** @description `CONFLICT`, `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        ResolveEnergyOrderError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `CONFLICT`, `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        RedeliverEventError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `CONFLICT`, `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        CancelMatchedPaymentError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `CONFLICT`, `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        CancelMerchantOfferError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `CONFLICT`, `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        CancelOfferError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `CONFLICT`, `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        ConfirmMatchedPaymentError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `VALIDATION_ERROR`, `INSUFFICIENT_LIQUIDITY` */
        CreateMatchedPaymentError422: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "VALIDATION_ERROR" | "INSUFFICIENT_LIQUIDITY";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "VALIDATION_ERROR" | "INSUFFICIENT_LIQUIDITY";
                    };
                };
            };
        };
        /** @description `DUPLICATE_ORDER_ID`, `LIMIT_REACHED`, `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        CreateMatchedPaymentError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "DUPLICATE_ORDER_ID" | "LIMIT_REACHED" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "DUPLICATE_ORDER_ID" | "LIMIT_REACHED" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `PAYOUTS_DISABLED`, `AUTH_UNAVAILABLE`, `MERCHANT_DISABLED`, `MAINTENANCE`, `SERVICE_UNAVAILABLE` */
        CreateMatchedPaymentError503: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "PAYOUTS_DISABLED" | "AUTH_UNAVAILABLE" | "MERCHANT_DISABLED" | "MAINTENANCE" | "SERVICE_UNAVAILABLE";
                "Retry-After": components["headers"]["Retry-After"];
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "PAYOUTS_DISABLED" | "AUTH_UNAVAILABLE" | "MERCHANT_DISABLED" | "MAINTENANCE" | "SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
        /** @description `INSUFFICIENT_BALANCE` */
        InsufficientBalanceError400: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "INSUFFICIENT_BALANCE";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "INSUFFICIENT_BALANCE";
                    };
                };
            };
        };
        /** @description `DAILY_CAP_EXCEEDED`, `IP_NOT_ALLOWED`, `MISSING_SCOPE`, `MERCHANT_SUSPENDED`, `MERCHANT_BANNED` */
        CreateOfferError403: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "DAILY_CAP_EXCEEDED" | "IP_NOT_ALLOWED" | "MISSING_SCOPE" | "MERCHANT_SUSPENDED" | "MERCHANT_BANNED";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "DAILY_CAP_EXCEEDED" | "IP_NOT_ALLOWED" | "MISSING_SCOPE" | "MERCHANT_SUSPENDED" | "MERCHANT_BANNED";
                    };
                };
            };
        };
        /** @description `PAYOUTS_DISABLED`, `AUTH_UNAVAILABLE`, `MERCHANT_DISABLED`, `MAINTENANCE`, `SERVICE_UNAVAILABLE` */
        CreateOfferError503: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "PAYOUTS_DISABLED" | "AUTH_UNAVAILABLE" | "MERCHANT_DISABLED" | "MAINTENANCE" | "SERVICE_UNAVAILABLE";
                "Retry-After": components["headers"]["Retry-After"];
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "PAYOUTS_DISABLED" | "AUTH_UNAVAILABLE" | "MERCHANT_DISABLED" | "MAINTENANCE" | "SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
        /** @description `LIMIT_REACHED`, `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        CreateOfferError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "LIMIT_REACHED" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "LIMIT_REACHED" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `VALIDATION_ERROR`, `NOT_TH`, `INSUFFICIENT_LIQUIDITY` */
        CreatePromptpayPaymentError422: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "VALIDATION_ERROR" | "NOT_TH" | "INSUFFICIENT_LIQUIDITY";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "VALIDATION_ERROR" | "NOT_TH" | "INSUFFICIENT_LIQUIDITY";
                    };
                };
            };
        };
        /** @description `DUPLICATE_ORDER_ID`, `LIMIT_REACHED`, `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        CreatePromptpayPaymentError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "DUPLICATE_ORDER_ID" | "LIMIT_REACHED" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "DUPLICATE_ORDER_ID" | "LIMIT_REACHED" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `PAYOUTS_DISABLED`, `AUTH_UNAVAILABLE`, `MERCHANT_DISABLED`, `MAINTENANCE`, `SERVICE_UNAVAILABLE` */
        CreatePromptpayPaymentError503: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "PAYOUTS_DISABLED" | "AUTH_UNAVAILABLE" | "MERCHANT_DISABLED" | "MAINTENANCE" | "SERVICE_UNAVAILABLE";
                "Retry-After": components["headers"]["Retry-After"];
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "PAYOUTS_DISABLED" | "AUTH_UNAVAILABLE" | "MERCHANT_DISABLED" | "MAINTENANCE" | "SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
        /** @description `CONFLICT`, `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        DisputeMatchedPaymentError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `CONFLICT`, `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        MarkMatchedPaymentPaidError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `CONFLICT`, `COUNTERPARTY_INACTIVE`, `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        ResolveMatchedPaymentError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "CONFLICT" | "COUNTERPARTY_INACTIVE" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "CONFLICT" | "COUNTERPARTY_INACTIVE" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `PAYOUTS_DISABLED`, `AUTH_UNAVAILABLE`, `SERVICE_UNAVAILABLE` */
        ResolveMatchedPaymentError503: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "PAYOUTS_DISABLED" | "AUTH_UNAVAILABLE" | "SERVICE_UNAVAILABLE";
                "Retry-After": components["headers"]["Retry-After"];
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "PAYOUTS_DISABLED" | "AUTH_UNAVAILABLE" | "SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
        /** @description `DAILY_CAP_EXCEEDED` */
        DailyCapExceededError403: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "DAILY_CAP_EXCEEDED";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "DAILY_CAP_EXCEEDED";
                    };
                };
            };
        };
        /** @description `INVALID_STATE_TRANSITION` */
        InvalidStateTransitionError412: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "INVALID_STATE_TRANSITION";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "INVALID_STATE_TRANSITION";
                    };
                };
            };
        };
        /** @description `VALIDATION_ERROR`, `CARD_DECLINED`, `ACH_INSUFFICIENT_FUNDS`, `ACH_ACCOUNT_CLOSED`, `ACH_UNAUTHORIZED_DEBIT`, `ACH_ACCOUNT_FROZEN` */
        ConfirmPaymentError422: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "VALIDATION_ERROR" | "CARD_DECLINED" | "ACH_INSUFFICIENT_FUNDS" | "ACH_ACCOUNT_CLOSED" | "ACH_UNAUTHORIZED_DEBIT" | "ACH_ACCOUNT_FROZEN";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "VALIDATION_ERROR" | "CARD_DECLINED" | "ACH_INSUFFICIENT_FUNDS" | "ACH_ACCOUNT_CLOSED" | "ACH_UNAUTHORIZED_DEBIT" | "ACH_ACCOUNT_FROZEN";
                    };
                };
            };
        };
        /** @description `CUSTOMER_BLOCKED` */
        CustomerBlockedError423: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "CUSTOMER_BLOCKED";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "CUSTOMER_BLOCKED";
                    };
                };
            };
        };
        /** @description `REVERIFICATION_REQUIRED` */
        ReverificationRequiredError428: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "REVERIFICATION_REQUIRED";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "REVERIFICATION_REQUIRED";
                    };
                };
            };
        };
        /** @description `KYC_REQUIRED` */
        KycRequiredError451: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "KYC_REQUIRED";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "KYC_REQUIRED";
                    };
                };
            };
        };
        /** @description `PROCESSOR_UNAVAILABLE` */
        ProcessorUnavailableError502: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "PROCESSOR_UNAVAILABLE";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "PROCESSOR_UNAVAILABLE";
                    };
                };
            };
        };
        /** @description `VALIDATION_ERROR`, `CARD_DECLINED`, `ACH_INSUFFICIENT_FUNDS`, `ACH_ACCOUNT_CLOSED`, `ACH_UNAUTHORIZED_DEBIT`, `ACH_ACCOUNT_FROZEN` */
        CreatePaymentError422: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "VALIDATION_ERROR" | "CARD_DECLINED" | "ACH_INSUFFICIENT_FUNDS" | "ACH_ACCOUNT_CLOSED" | "ACH_UNAUTHORIZED_DEBIT" | "ACH_ACCOUNT_FROZEN";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "VALIDATION_ERROR" | "CARD_DECLINED" | "ACH_INSUFFICIENT_FUNDS" | "ACH_ACCOUNT_CLOSED" | "ACH_UNAUTHORIZED_DEBIT" | "ACH_ACCOUNT_FROZEN";
                    };
                };
            };
        };
        /** @description `DUPLICATE_ORDER_ID`, `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        CreatePaymentError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "DUPLICATE_ORDER_ID" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "DUPLICATE_ORDER_ID" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `REFUND_EXCEEDS_NET`, `INSUFFICIENT_BALANCE` */
        CreatePaymentRefundError400: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "REFUND_EXCEEDS_NET" | "INSUFFICIENT_BALANCE";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "REFUND_EXCEEDS_NET" | "INSUFFICIENT_BALANCE";
                    };
                };
            };
        };
        /** @description `REFUNDS_DISABLED`, `AUTH_UNAVAILABLE`, `MERCHANT_DISABLED`, `MAINTENANCE`, `SERVICE_UNAVAILABLE` */
        CreatePaymentRefundError503: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "REFUNDS_DISABLED" | "AUTH_UNAVAILABLE" | "MERCHANT_DISABLED" | "MAINTENANCE" | "SERVICE_UNAVAILABLE";
                "Retry-After": components["headers"]["Retry-After"];
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "REFUNDS_DISABLED" | "AUTH_UNAVAILABLE" | "MERCHANT_DISABLED" | "MAINTENANCE" | "SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
        /** @description `CONFLICT`, `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        CreateSettlementError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `INVALID_SIGNATURE` */
        InvalidSignatureError401: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "INVALID_SIGNATURE";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "INVALID_SIGNATURE";
                    };
                };
            };
        };
        /** @description `LIMIT_REACHED`, `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        CreateKeyError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "LIMIT_REACHED" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "LIMIT_REACHED" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `LIMIT_REACHED`, `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        CreateMerchantKeyError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "LIMIT_REACHED" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "LIMIT_REACHED" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `MISSING_SCOPE`, `IP_NOT_ALLOWED`, `MERCHANT_SUSPENDED`, `MERCHANT_BANNED` */
        CreateTokenError403: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "MISSING_SCOPE" | "IP_NOT_ALLOWED" | "MERCHANT_SUSPENDED" | "MERCHANT_BANNED";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "MISSING_SCOPE" | "IP_NOT_ALLOWED" | "MERCHANT_SUSPENDED" | "MERCHANT_BANNED";
                    };
                };
            };
        };
        /** @description `IP_NOT_ALLOWED`, `MERCHANT_SUSPENDED`, `MERCHANT_BANNED` */
        MerchantError403: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "IP_NOT_ALLOWED" | "MERCHANT_SUSPENDED" | "MERCHANT_BANNED";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "IP_NOT_ALLOWED" | "MERCHANT_SUSPENDED" | "MERCHANT_BANNED";
                    };
                };
            };
        };
        /** @description `CONFLICT`, `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        RevokeKeyError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `CONFLICT`, `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        RevokeMerchantKeyError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `CONFLICT`, `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        RotateKeyError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `CONFLICT`, `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        RotateMerchantKeyError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `NOT_FOUND`, `ASSET_NOT_FOUND` */
        UpdateMerchantError404: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "NOT_FOUND" | "ASSET_NOT_FOUND";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "NOT_FOUND" | "ASSET_NOT_FOUND";
                    };
                };
            };
        };
        /** @description `ASSET_NOT_FOUND`, `NOT_FOUND` */
        ReconcileCustodyError404: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "ASSET_NOT_FOUND" | "NOT_FOUND";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "ASSET_NOT_FOUND" | "NOT_FOUND";
                    };
                };
            };
        };
        /** @description `CONFLICT`, `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        BookAchFlagError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `CONFLICT`, `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        UnbarAchAccountError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "CONFLICT" | "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `ASSET_NOT_FOUND`, `NOT_FOUND` */
        CreateSandboxDepositError404: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "ASSET_NOT_FOUND" | "NOT_FOUND";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "ASSET_NOT_FOUND" | "NOT_FOUND";
                    };
                };
            };
        };
        /** @description `INVALID_DESTINATION` */
        InvalidDestinationError400: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "INVALID_DESTINATION";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "INVALID_DESTINATION";
                    };
                };
            };
        };
        /** @description `UNCLASSIFIED_ERROR` */
        UnclassifiedError500: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "UNCLASSIFIED_ERROR";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "UNCLASSIFIED_ERROR";
                    };
                };
            };
        };
        /** @description `INSUFFICIENT_BALANCE`, `INVALID_DESTINATION`, `BELOW_MINIMUM`, `MEMO_NOT_ALLOWED` */
        WithdrawError400: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "INSUFFICIENT_BALANCE" | "INVALID_DESTINATION" | "BELOW_MINIMUM" | "MEMO_NOT_ALLOWED";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "INSUFFICIENT_BALANCE" | "INVALID_DESTINATION" | "BELOW_MINIMUM" | "MEMO_NOT_ALLOWED";
                    };
                };
            };
        };
        /** @description `DAILY_CAP_EXCEEDED`, `IP_NOT_ALLOWED`, `MISSING_SCOPE`, `MERCHANT_SUSPENDED`, `MERCHANT_BANNED` */
        WithdrawError403: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "DAILY_CAP_EXCEEDED" | "IP_NOT_ALLOWED" | "MISSING_SCOPE" | "MERCHANT_SUSPENDED" | "MERCHANT_BANNED";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "DAILY_CAP_EXCEEDED" | "IP_NOT_ALLOWED" | "MISSING_SCOPE" | "MERCHANT_SUSPENDED" | "MERCHANT_BANNED";
                    };
                };
            };
        };
        /** @description `IDEMPOTENCY_MISMATCH`, `IDEMPOTENCY_IN_PROGRESS` */
        WithdrawError409: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                /** @description Seconds to wait before the next attempt. */
                "Retry-After"?: number;
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "IDEMPOTENCY_MISMATCH" | "IDEMPOTENCY_IN_PROGRESS";
                    };
                };
            };
        };
        /** @description `PAYOUTS_DISABLED`, `AUTH_UNAVAILABLE`, `MERCHANT_DISABLED`, `MAINTENANCE`, `SERVICE_UNAVAILABLE` */
        WithdrawError503: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "PAYOUTS_DISABLED" | "AUTH_UNAVAILABLE" | "MERCHANT_DISABLED" | "MAINTENANCE" | "SERVICE_UNAVAILABLE";
                "Retry-After": components["headers"]["Retry-After"];
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "PAYOUTS_DISABLED" | "AUTH_UNAVAILABLE" | "MERCHANT_DISABLED" | "MAINTENANCE" | "SERVICE_UNAVAILABLE";
                    };
                };
            };
        };
        /** @description `NO_HOT_WALLET`, `BROADCAST_REJECTED` */
        WithdrawError502: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "NO_HOT_WALLET" | "BROADCAST_REJECTED";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "NO_HOT_WALLET" | "BROADCAST_REJECTED";
                    };
                };
            };
        };
        /** @description `METHOD_NOT_ALLOWED` */
        MethodNotAllowedError405: {
            headers: {
                /** @description The error's code in the `standard` profile, whatever the profile in use. */
                "X-Error-Code": "METHOD_NOT_ALLOWED";
                "X-Request-Id": components["headers"]["X-Request-Id"];
                "X-Should-Retry": components["headers"]["X-Should-Retry"];
                "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                "X-RateLimit-Limit": components["headers"]["X-RateLimit-Limit"];
                "X-RateLimit-Remaining": components["headers"]["X-RateLimit-Remaining"];
                "X-RateLimit-Reset": components["headers"]["X-RateLimit-Reset"];
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["ErrorResponse"] & {
                    error?: {
                        /** @enum {string} */
                        code?: "METHOD_NOT_ALLOWED";
                    };
                };
            };
        };
    };
    parameters: {
        /** @description Continue after this position. Pass a page's `next_cursor`, or a row's `sequence`. */
        Cursor: number;
        /** @description The most rows to return. */
        Limit: number;
        /** @description `desc` is newest first. A reader that must see every row uses `asc`. */
        Order: "desc" | "asc";
        /** @description Only rows whose `created_at` is this time or later. Give an RFC 3339 time with its offset. A plain date, such as `2027-01-15`, means the start of that day in UTC. */
        CreatedAfter: string;
        /** @description Only rows whose `created_at` is earlier than this time, which is written as for `created_after`. The time itself is left out, so two periods that meet at it share no row. */
        CreatedBefore: string;
        /** @description The id that the object was given when it was made. */
        Id: string;
        /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
        IdempotencyKey: string;
        /** @description Any text that makes the signatures of two equal requests in one second differ. */
        Nonce: string;
        /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
        ErrorProfile: components["schemas"]["ErrorProfile"];
        /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
        AcceptLanguage: string;
    };
    requestBodies: never;
    headers: {
        /** @description Names this request in the server's log. */
        "X-Request-Id": string;
        /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
        "X-RateLimit-Limit": number;
        /** @description The requests left in this minute. */
        "X-RateLimit-Remaining": number;
        /** @description When this minute ends, in Unix seconds. */
        "X-RateLimit-Reset": number;
        /** @description Present when this is the stored reply to an earlier request with the same `Idempotency-Key`. */
        "Idempotent-Replayed": "true";
        /** @description The error's code in the `standard` profile, whatever the profile in use. */
        "X-Error-Code": string;
        /** @description Whether the same request may succeed later. */
        "X-Should-Retry": "false" | "true";
        /** @description Seconds to wait before the next attempt. */
        "Retry-After": number;
        /** @description The page where the customer can clear this error, in profiles whose envelope has no details. */
        "X-Action-Url": string;
    };
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    getTransaction: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "txn_h5feuhbev0kk448",
                     *         "sequence": 448,
                     *         "type": "energy_order",
                     *         "currency": "TRX",
                     *         "network": "TRON",
                     *         "amount": "-3.499965",
                     *         "balance_after": "233.07514",
                     *         "source_id": "ord_tnv4g1h495a27gccenrlvn4j",
                     *         "tx_hash": null,
                     *         "created_at": "2027-01-15T09:24:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Transaction"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["NotFoundError404"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    listBalances: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /** @description The rows. */
                        data: components["schemas"]["Balance"][];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    listCurrencies: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /** @description The rows. */
                        data: components["schemas"]["CurrencyInfo"][];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    listTransactions: {
        parameters: {
            query?: {
                /** @description Only this type. */
                type?: components["schemas"]["TransactionType"];
                /** @description Only this currency. */
                currency?: components["schemas"]["CurrencyInput"];
                /** @description Only this network. */
                network?: components["schemas"]["NetworkInput"];
                /** @description Continue after this position. Pass a page's `next_cursor`, or a row's `sequence`. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most rows to return. */
                limit?: components["parameters"]["Limit"];
                /** @description `desc` is newest first. A reader that must see every row uses `asc`. */
                order?: components["parameters"]["Order"];
                /** @description Only rows whose `created_at` is this time or later. Give an RFC 3339 time with its offset. A plain date, such as `2027-01-15`, means the start of that day in UTC. */
                created_after?: components["parameters"]["CreatedAfter"];
                /** @description Only rows whose `created_at` is earlier than this time, which is written as for `created_after`. The time itself is left out, so two periods that meet at it share no row. */
                created_before?: components["parameters"]["CreatedBefore"];
            };
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /**
                         * @description The `cursor` of the next page; `null` on the last.
                         * @example null
                         */
                        next_cursor: number | null;
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                        /** @description The rows. */
                        data: components["schemas"]["Transaction"][];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    listDepositAddresses: {
        parameters: {
            query?: {
                /** @description Continue after this position. Pass a page's `next_cursor`, or a row's `sequence`. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most rows to return. */
                limit?: components["parameters"]["Limit"];
                /** @description `desc` is newest first. A reader that must see every row uses `asc`. */
                order?: components["parameters"]["Order"];
                /** @description Only rows whose `created_at` is this time or later. Give an RFC 3339 time with its offset. A plain date, such as `2027-01-15`, means the start of that day in UTC. */
                created_after?: components["parameters"]["CreatedAfter"];
                /** @description Only rows whose `created_at` is earlier than this time, which is written as for `created_after`. The time itself is left out, so two periods that meet at it share no row. */
                created_before?: components["parameters"]["CreatedBefore"];
            };
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /**
                         * @description The `cursor` of the next page; `null` on the last.
                         * @example null
                         */
                        next_cursor: number | null;
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                        /** @description The rows. */
                        data: components["schemas"]["DepositAddress"][];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    createDepositAddress: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "currency": "USDT",
                 *       "network": "ETH",
                 *       "user_identifier": "user-17"
                 *     }
                 */
                "application/json": {
                    currency: components["schemas"]["CurrencyInput"];
                    network: components["schemas"]["NetworkInput"];
                    /** @description Your name for the payer, who then always gets the same address. */
                    user_identifier?: components["schemas"]["ReferenceInput"];
                    /** @description A repeat with this value gets the original. Scoped to the API key, and kept for good. */
                    idempotency_key?: components["schemas"]["ReferenceInput"];
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "addr_nh4l44v4tkmcd5q9so3rclv5",
                     *         "address": "0x934529620e7bc52792cBaBbbF994b5F0D7188d2A",
                     *         "currency": "USDT",
                     *         "network": "ETH",
                     *         "user_identifier": "user-17",
                     *         "recent_deposits": [],
                     *         "created_at": "2027-01-05T09:01:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["DepositAddress"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["AssetNotFoundError404"];
            409: components["responses"]["CreateDepositAddressError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    getDepositAddress: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "addr_nh4l44v4tkmcd5q9so3rclv5",
                     *         "address": "0x934529620e7bc52792cBaBbbF994b5F0D7188d2A",
                     *         "currency": "USDT",
                     *         "network": "ETH",
                     *         "user_identifier": "user-17",
                     *         "recent_deposits": [
                     *           {
                     *             "id": "dep_tatcrulp5f80uibjbs40dbdk",
                     *             "status": "confirmed",
                     *             "address": "0x934529620e7bc52792cBaBbbF994b5F0D7188d2A",
                     *             "currency": "USDT",
                     *             "network": "ETH",
                     *             "amount": "4000",
                     *             "tx_hash": "0x405c5a91bb8ad73c6ac3e68b255f9ee279e103995076362988740a9dadce313a",
                     *             "invoice_id": null,
                     *             "confirmations": 3,
                     *             "created_at": "2027-01-05T09:02:00.000Z"
                     *           }
                     *         ],
                     *         "created_at": "2027-01-05T09:01:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["DepositAddress"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["NotFoundError404"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    listDeposits: {
        parameters: {
            query?: {
                /** @description Only the deposits to this invoice's address. */
                invoice_id?: string;
                /** @description Only the deposits of this transaction, which may have made several. It is read in any letter case. */
                tx_hash?: string;
                /** @description Continue after this position. Pass a page's `next_cursor`, or a row's `sequence`. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most rows to return. */
                limit?: components["parameters"]["Limit"];
                /** @description `desc` is newest first. A reader that must see every row uses `asc`. */
                order?: components["parameters"]["Order"];
                /** @description Only rows whose `created_at` is this time or later. Give an RFC 3339 time with its offset. A plain date, such as `2027-01-15`, means the start of that day in UTC. */
                created_after?: components["parameters"]["CreatedAfter"];
                /** @description Only rows whose `created_at` is earlier than this time, which is written as for `created_after`. The time itself is left out, so two periods that meet at it share no row. */
                created_before?: components["parameters"]["CreatedBefore"];
            };
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /**
                         * @description The `cursor` of the next page; `null` on the last.
                         * @example null
                         */
                        next_cursor: number | null;
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                        /** @description The rows. */
                        data: components["schemas"]["Deposit"][];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    approveWithdrawal: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": Record<string, never>;
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "wd_0co4lgt16sv0c2fvue6attm1",
                     *         "merchant_id": "mer_ubnbj0vo1qeb98ii9l77alrn",
                     *         "status": "pending",
                     *         "currency": "USDT",
                     *         "network": "ETH",
                     *         "amount": "750",
                     *         "fee": "0.5",
                     *         "to_address": "0xAb5801a7D398351b8bE11C439e05C5B3259aeC9B",
                     *         "memo": null,
                     *         "client_reference": null,
                     *         "source_id": null,
                     *         "tx_hash": null,
                     *         "delay_reason": null,
                     *         "failure": null,
                     *         "created_at": "2027-01-08T09:02:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Withdrawal"];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            404: components["responses"]["NotFoundError404"];
            409: components["responses"]["ApproveWithdrawalError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    cancelWithdrawal: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": Record<string, never>;
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "wd_93tmaudccc8ejdcggq0pcop6",
                     *         "merchant_id": "mer_ubnbj0vo1qeb98ii9l77alrn",
                     *         "status": "failed",
                     *         "currency": "USDT",
                     *         "network": "ETH",
                     *         "amount": "600",
                     *         "fee": "0.5",
                     *         "to_address": "0xAb5801a7D398351b8bE11C439e05C5B3259aeC9B",
                     *         "memo": null,
                     *         "client_reference": null,
                     *         "source_id": null,
                     *         "tx_hash": null,
                     *         "delay_reason": null,
                     *         "failure": {
                     *           "code": "cancelled",
                     *           "message": "The merchant cancelled it"
                     *         },
                     *         "created_at": "2027-01-08T09:06:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Withdrawal"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["NotFoundError404"];
            409: components["responses"]["CancelWithdrawalError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    listWithdrawals: {
        parameters: {
            query?: {
                /** @description Only this status. */
                status?: components["schemas"]["WithdrawalStatus"];
                /** @description Only the withdrawals with this `client_reference`. Each of your API keys can have made one. */
                client_reference?: components["schemas"]["ReferenceInput"];
                /** @description Continue after this position. Pass a page's `next_cursor`, or a row's `sequence`. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most rows to return. */
                limit?: components["parameters"]["Limit"];
                /** @description `desc` is newest first. A reader that must see every row uses `asc`. */
                order?: components["parameters"]["Order"];
                /** @description Only rows whose `created_at` is this time or later. Give an RFC 3339 time with its offset. A plain date, such as `2027-01-15`, means the start of that day in UTC. */
                created_after?: components["parameters"]["CreatedAfter"];
                /** @description Only rows whose `created_at` is earlier than this time, which is written as for `created_after`. The time itself is left out, so two periods that meet at it share no row. */
                created_before?: components["parameters"]["CreatedBefore"];
            };
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /**
                         * @description The `cursor` of the next page; `null` on the last.
                         * @example null
                         */
                        next_cursor: number | null;
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                        /** @description The rows. */
                        data: components["schemas"]["Withdrawal"][];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    createWithdrawal: {
        parameters: {
            query?: never;
            header?: {
                /** @description With `respond-async`, the reply comes as soon as the hold is durable. */
                Prefer?: string;
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "currency": "USDT",
                 *       "network": "ETH",
                 *       "to_address": "0x8ba1f109551bD432803012645Ac136ddd64DBA72",
                 *       "amount": "50.25"
                 *     }
                 */
                "application/json": {
                    currency: components["schemas"]["CurrencyInput"];
                    network: components["schemas"]["NetworkInput"];
                    to_address: components["schemas"]["AddressInput"];
                    amount: components["schemas"]["AmountInput"];
                    memo?: components["schemas"]["MemoInput"];
                    /** @description A repeat with this value gets the original as it now stands. Scoped to the API key, and kept for good. */
                    client_reference?: components["schemas"]["ReferenceInput"];
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "wd_7n9vcpqer2og4vmkj481qfml",
                     *         "merchant_id": "mer_ubnbj0vo1qeb98ii9l77alrn",
                     *         "status": "broadcast",
                     *         "currency": "USDT",
                     *         "network": "ETH",
                     *         "amount": "50.25",
                     *         "fee": "0.5",
                     *         "to_address": "0x8ba1f109551bD432803012645Ac136ddd64DBA72",
                     *         "memo": null,
                     *         "client_reference": null,
                     *         "source_id": null,
                     *         "tx_hash": "0xaabfbc52ad69ca35a26ca6c0ecb16cd185fad89014baeff60c3140d5acd96768",
                     *         "delay_reason": null,
                     *         "failure": null,
                     *         "created_at": "2027-01-08T09:01:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Withdrawal"];
                    };
                };
            };
            400: components["responses"]["CreateWithdrawalError400"];
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["CreateWithdrawalError403"];
            404: components["responses"]["AssetNotFoundError404"];
            409: components["responses"]["CreateWithdrawalError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            502: components["responses"]["CreateWithdrawalError502"];
            503: components["responses"]["CreateWithdrawalError503"];
        };
    };
    getWithdrawal: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Withdrawal"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["NotFoundError404"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    listApprovals: {
        parameters: {
            query?: {
                /** @description Continue after this position. Pass a page's `next_cursor`, or a row's `sequence`. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most rows to return. */
                limit?: components["parameters"]["Limit"];
                /** @description `desc` is newest first. A reader that must see every row uses `asc`. */
                order?: components["parameters"]["Order"];
                /** @description Only rows whose `created_at` is this time or later. Give an RFC 3339 time with its offset. A plain date, such as `2027-01-15`, means the start of that day in UTC. */
                created_after?: components["parameters"]["CreatedAfter"];
                /** @description Only rows whose `created_at` is earlier than this time, which is written as for `created_after`. The time itself is left out, so two periods that meet at it share no row. */
                created_before?: components["parameters"]["CreatedBefore"];
            };
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /**
                         * @description The `cursor` of the next page; `null` on the last.
                         * @example null
                         */
                        next_cursor: number | null;
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                        /** @description The rows. */
                        data: components["schemas"]["Withdrawal"][];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    rejectWithdrawal: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "reason": "The recipient could not be verified"
                 *     }
                 */
                "application/json": {
                    /** @description Shown to the merchant. */
                    reason?: string;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "wd_33hcfdvl3vaqoiahcg2hqnpb",
                     *         "merchant_id": "mer_ubnbj0vo1qeb98ii9l77alrn",
                     *         "status": "failed",
                     *         "currency": "USDT",
                     *         "network": "ETH",
                     *         "amount": "1200",
                     *         "fee": "0.5",
                     *         "to_address": "0xAb5801a7D398351b8bE11C439e05C5B3259aeC9B",
                     *         "memo": null,
                     *         "client_reference": null,
                     *         "source_id": null,
                     *         "tx_hash": null,
                     *         "delay_reason": null,
                     *         "failure": {
                     *           "code": "rejected_by_operator",
                     *           "message": "The recipient could not be verified"
                     *         },
                     *         "created_at": "2027-01-08T09:04:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Withdrawal"];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            404: components["responses"]["NotFoundError404"];
            409: components["responses"]["RejectWithdrawalError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    cancelInvoice: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": Record<string, never>;
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "inv_f47etc4ga2t1t652vhlv6l5l",
                     *         "status": "cancelled",
                     *         "currency": "USDT",
                     *         "network": "ETH",
                     *         "deposit_address": "0xCC54073e6Cf96B568e9f8f036418713A4BDbe797",
                     *         "checkout_url": "https://pay.example.com/checkout/1ggf0vb64e3rlfdm38829r4dog",
                     *         "amount": "22",
                     *         "amount_received": "0",
                     *         "amount_pending": "0",
                     *         "amount_due": "22",
                     *         "amount_overpaid": "0",
                     *         "paid_late": false,
                     *         "fee": "0",
                     *         "amount_refunded": "0",
                     *         "underpayment_tolerance_bps": 0,
                     *         "order_id": "order-1044",
                     *         "description": "Filter papers",
                     *         "redirect_url": null,
                     *         "metadata": {},
                     *         "expires_at": "2027-01-06T10:13:00.000Z",
                     *         "paid_at": null,
                     *         "created_at": "2027-01-06T09:13:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Invoice"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["InvoiceNotFoundError404"];
            409: components["responses"]["CancelInvoiceError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    listInvoices: {
        parameters: {
            query?: {
                /** @description Only this status. */
                status?: components["schemas"]["InvoiceStatus"];
                /** @description Only the invoice with this `order_id`. */
                order_id?: components["schemas"]["ReferenceInput"];
                /** @description Continue after this position. Pass a page's `next_cursor`, or a row's `sequence`. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most rows to return. */
                limit?: components["parameters"]["Limit"];
                /** @description `desc` is newest first. A reader that must see every row uses `asc`. */
                order?: components["parameters"]["Order"];
                /** @description Only rows whose `created_at` is this time or later. Give an RFC 3339 time with its offset. A plain date, such as `2027-01-15`, means the start of that day in UTC. */
                created_after?: components["parameters"]["CreatedAfter"];
                /** @description Only rows whose `created_at` is earlier than this time, which is written as for `created_after`. The time itself is left out, so two periods that meet at it share no row. */
                created_before?: components["parameters"]["CreatedBefore"];
            };
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /**
                         * @description The `cursor` of the next page; `null` on the last.
                         * @example null
                         */
                        next_cursor: number | null;
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                        /** @description The rows. */
                        data: components["schemas"]["Invoice"][];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    createInvoice: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "amount": "50.25",
                 *       "currency": "USDT",
                 *       "network": "ETH",
                 *       "description": "Two bags of coffee"
                 *     }
                 */
                "application/json": {
                    amount: components["schemas"]["AmountInput"];
                    currency: components["schemas"]["CurrencyInput"];
                    network: components["schemas"]["NetworkInput"];
                    /** @description Your name for it, unique among your invoices. The checkout page shows it. */
                    order_id?: components["schemas"]["ReferenceInput"];
                    /** @description Shown to the customer as plain text. */
                    description?: string;
                    /**
                     * @description Seconds until it expires.
                     * @default 3600
                     */
                    expires_in?: number;
                    /**
                     * @description The shortfall that still counts as paid, in basis points of `amount`.
                     * @default 0
                     */
                    underpayment_tolerance_bps?: number;
                    redirect_url?: components["schemas"]["RedirectUrlInput"];
                    metadata?: components["schemas"]["Metadata"];
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "inv_rn68lu5sk2lv9ns2bil4vpt0",
                     *         "status": "awaiting_deposit",
                     *         "currency": "USDT",
                     *         "network": "ETH",
                     *         "deposit_address": "0x011Bce71538078cF81e6aad60b6A161DDE1e5F13",
                     *         "checkout_url": "https://pay.example.com/checkout/j12ke1hpuc83in16308f7rsbje",
                     *         "amount": "50.25",
                     *         "amount_received": "0",
                     *         "amount_pending": "0",
                     *         "amount_due": "50.25",
                     *         "amount_overpaid": "0",
                     *         "paid_late": false,
                     *         "fee": "0",
                     *         "amount_refunded": "0",
                     *         "underpayment_tolerance_bps": 0,
                     *         "order_id": null,
                     *         "description": "Two bags of coffee",
                     *         "redirect_url": null,
                     *         "metadata": {},
                     *         "expires_at": "2027-01-06T10:01:00.000Z",
                     *         "paid_at": null,
                     *         "created_at": "2027-01-06T09:01:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Invoice"];
                    };
                };
            };
            400: components["responses"]["CreateInvoiceError400"];
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["AssetNotFoundError404"];
            409: components["responses"]["CreateInvoiceError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["CreateInvoiceError503"];
        };
    };
    getInvoice: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Invoice"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["InvoiceNotFoundError404"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    createRefund: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "to_address": "0x8ba1f109551bD432803012645Ac136ddd64DBA72",
                 *       "amount": "10"
                 *     }
                 */
                "application/json": {
                    /** @description The customer's address. Ask for it, because the one that paid may be an exchange's. */
                    to_address: components["schemas"]["AddressInput"];
                    /** @description Defaults to all that is left to refund. `null` is refused. */
                    amount?: components["schemas"]["AmountInput"];
                    memo?: components["schemas"]["MemoInput"];
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "ref_v5hbksv0j7brrme0aej2g98o",
                     *         "invoice_id": "inv_u60ha5r6b6ovd7d97ukr9hu5",
                     *         "withdrawal_id": "wd_693ctbjh9042hu5ctvon7e0j",
                     *         "status": "pending",
                     *         "currency": "USDT",
                     *         "network": "ETH",
                     *         "amount": "10",
                     *         "fee": "0.5",
                     *         "to_address": "0x8ba1f109551bD432803012645Ac136ddd64DBA72",
                     *         "memo": null,
                     *         "tx_hash": null,
                     *         "failure": null,
                     *         "created_at": "2027-01-06T09:08:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Refund"];
                    };
                };
            };
            400: components["responses"]["CreateRefundError400"];
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["CreateRefundError403"];
            404: components["responses"]["InvoiceNotFoundError404"];
            409: components["responses"]["CreateRefundError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            502: components["responses"]["NoHotWalletError502"];
            503: components["responses"]["CreateRefundError503"];
        };
    };
    getRefund: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Refund"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["RefundNotFoundError404"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    listRefunds: {
        parameters: {
            query?: {
                /** @description Only this status. */
                status?: components["schemas"]["WithdrawalStatus"];
                /** @description Only the refunds of this invoice. */
                invoice_id?: string;
                /** @description Continue after this position. Pass a page's `next_cursor`, or a row's `sequence`. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most rows to return. */
                limit?: components["parameters"]["Limit"];
                /** @description `desc` is newest first. A reader that must see every row uses `asc`. */
                order?: components["parameters"]["Order"];
                /** @description Only rows whose `created_at` is this time or later. Give an RFC 3339 time with its offset. A plain date, such as `2027-01-15`, means the start of that day in UTC. */
                created_after?: components["parameters"]["CreatedAfter"];
                /** @description Only rows whose `created_at` is earlier than this time, which is written as for `created_after`. The time itself is left out, so two periods that meet at it share no row. */
                created_before?: components["parameters"]["CreatedBefore"];
            };
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /**
                         * @description The `cursor` of the next page; `null` on the last.
                         * @example null
                         */
                        next_cursor: number | null;
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                        /** @description The rows. */
                        data: components["schemas"]["Refund"][];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    listPayouts: {
        parameters: {
            query?: {
                /** @description Only this status. */
                status?: components["schemas"]["PayoutStatus"];
                /** @description Only the payout with this `order_id`. */
                order_id?: components["schemas"]["ReferenceInput"];
                /** @description Continue after this position. Pass a page's `next_cursor`, or a row's `sequence`. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most rows to return. */
                limit?: components["parameters"]["Limit"];
                /** @description `desc` is newest first. A reader that must see every row uses `asc`. */
                order?: components["parameters"]["Order"];
                /** @description Only rows whose `created_at` is this time or later. Give an RFC 3339 time with its offset. A plain date, such as `2027-01-15`, means the start of that day in UTC. */
                created_after?: components["parameters"]["CreatedAfter"];
                /** @description Only rows whose `created_at` is earlier than this time, which is written as for `created_after`. The time itself is left out, so two periods that meet at it share no row. */
                created_before?: components["parameters"]["CreatedBefore"];
            };
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /**
                         * @description The `cursor` of the next page; `null` on the last.
                         * @example null
                         */
                        next_cursor: number | null;
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                        /** @description The rows. */
                        data: components["schemas"]["Payout"][];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    createPayout: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "currency": "USDT",
                 *       "network": "ETH",
                 *       "recipients": [
                 *         {
                 *           "to_address": "0x8ba1f109551bD432803012645Ac136ddd64DBA72",
                 *           "amount": "50.25"
                 *         }
                 *       ]
                 *     }
                 */
                "application/json": {
                    currency: components["schemas"]["CurrencyInput"];
                    network: components["schemas"]["NetworkInput"];
                    /** @description Your name for it, unique among your payouts. */
                    order_id?: components["schemas"]["ReferenceInput"];
                    /** @description Who gets what. Each pays the withdrawal fee on top. */
                    recipients: {
                        to_address: components["schemas"]["AddressInput"];
                        amount: components["schemas"]["AmountInput"];
                        memo?: components["schemas"]["MemoInput"];
                    }[];
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "po_v8rkathdmv435f0ksbo2172h",
                     *         "status": "pending",
                     *         "currency": "USDT",
                     *         "network": "ETH",
                     *         "amount": "50.25",
                     *         "fee": "0.5",
                     *         "order_id": null,
                     *         "recipients": [
                     *           {
                     *             "withdrawal_id": "wd_rs1nhhk9hhftlfe2qbia4n72",
                     *             "status": "pending",
                     *             "to_address": "0x8ba1f109551bD432803012645Ac136ddd64DBA72",
                     *             "amount": "50.25",
                     *             "fee": "0.5",
                     *             "memo": null,
                     *             "tx_hash": null,
                     *             "failure": null
                     *           }
                     *         ],
                     *         "created_at": "2027-01-08T09:08:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Payout"];
                    };
                };
            };
            400: components["responses"]["CreatePayoutError400"];
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["CreatePayoutError403"];
            404: components["responses"]["AssetNotFoundError404"];
            409: components["responses"]["CreatePayoutError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            502: components["responses"]["NoHotWalletError502"];
            503: components["responses"]["CreatePayoutError503"];
        };
    };
    getPayout: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Payout"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["PayoutNotFoundError404"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    getCheckoutPage: {
        parameters: {
            query?: never;
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The end of a `checkout_url`. */
                token: components["schemas"]["CheckoutToken"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The page. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "text/html": string;
                };
            };
            /** @description A page that tells the customer that the link is wrong. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "text/html": string;
                };
            };
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["ServiceUnavailableError503"];
        };
    };
    getInvoiceProgress: {
        parameters: {
            query?: never;
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The end of a `checkout_url`. */
                token: components["schemas"]["CheckoutToken"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["InvoiceProgress"];
                    };
                };
            };
            404: components["responses"]["NotFoundError404"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["ServiceUnavailableError503"];
        };
    };
    paySandboxInvoice: {
        parameters: {
            query?: never;
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The end of a `checkout_url`. */
                token: components["schemas"]["CheckoutToken"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": Record<string, never>;
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "status": "paid",
                     *         "is_payable": false,
                     *         "amount_received": "180",
                     *         "amount_pending": "0",
                     *         "amount_due": "0",
                     *         "stray_deposits": 0,
                     *         "confirmations": 0,
                     *         "confirmations_needed": 3,
                     *         "seconds_left": 3420
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["InvoiceProgress"];
                    };
                };
            };
            404: components["responses"]["NotFoundError404"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["ServiceUnavailableError503"];
        };
    };
    listEnergyOrders: {
        parameters: {
            query?: {
                /** @description Only this status. */
                status?: components["schemas"]["EnergyOrderStatus"];
                /** @description Continue after this position. Pass a page's `next_cursor`, or a row's `sequence`. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most rows to return. */
                limit?: components["parameters"]["Limit"];
                /** @description `desc` is newest first. A reader that must see every row uses `asc`. */
                order?: components["parameters"]["Order"];
                /** @description Only rows whose `created_at` is this time or later. Give an RFC 3339 time with its offset. A plain date, such as `2027-01-15`, means the start of that day in UTC. */
                created_after?: components["parameters"]["CreatedAfter"];
                /** @description Only rows whose `created_at` is earlier than this time, which is written as for `created_after`. The time itself is left out, so two periods that meet at it share no row. */
                created_before?: components["parameters"]["CreatedBefore"];
            };
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /**
                         * @description The `cursor` of the next page; `null` on the last.
                         * @example null
                         */
                        next_cursor: number | null;
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                        /** @description The rows. */
                        data: components["schemas"]["EnergyOrder"][];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    createEnergyOrder: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "amount": 65000,
                 *       "target_address": "TMVQGm1qAQYVdetCeGRRkTWYYrLXuHK2HC",
                 *       "duration_seconds": 3600
                 *     }
                 */
                "application/json": {
                    amount: components["schemas"]["EnergyAmountInput"];
                    /**
                     * @description The TRON address that gets the energy. Space around it is ignored.
                     * @example TMVQGm1qAQYVdetCeGRRkTWYYrLXuHK2HC
                     */
                    target_address: string;
                    duration_seconds: components["schemas"]["EnergyDurationInput"];
                    /**
                     * @description The most sun that you will pay for one unit, over the whole duration.
                     * @example 100
                     */
                    max_price_sun?: number;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "ord_hh0d2p2erb4f8dua8bq3l2i7",
                     *         "status": "filled",
                     *         "provider": "sandbox_bulk",
                     *         "amount": 65000,
                     *         "amount_delivered": 65000,
                     *         "target_address": "TMVQGm1qAQYVdetCeGRRkTWYYrLXuHK2HC",
                     *         "duration_seconds": 3600,
                     *         "max_price_sun": null,
                     *         "price_sun": 45,
                     *         "cost": "2.925",
                     *         "tx_hash": "f216bbf144296e002fbfdfd92fd5725f4822eac6fe27b21efd6b8edc5edab8fe",
                     *         "failure": null,
                     *         "created_at": "2027-01-14T09:01:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["EnergyOrder"];
                    };
                };
            };
            400: components["responses"]["CreateEnergyOrderError400"];
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["CreateEnergyOrderError403"];
            409: components["responses"]["IdempotentError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["CreateEnergyOrderError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["CreateEnergyOrderError503"];
        };
    };
    getEnergyOrder: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["EnergyOrder"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["NotFoundError404"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    listEnergyPrices: {
        parameters: {
            query?: {
                /** @description Units of energy. */
                amount?: number;
                /** @description How long the energy stays delegated, up to 30 days. */
                duration_seconds?: number;
            };
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /** @description The rows. */
                        data: components["schemas"]["EnergyPrice"][];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            422: components["responses"]["ListEnergyPricesError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["ListEnergyPricesError503"];
        };
    };
    listPendingEnergyOrders: {
        parameters: {
            query?: {
                /** @description Continue after this position. Pass a page's `next_cursor`, or a row's `sequence`. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most rows to return. */
                limit?: components["parameters"]["Limit"];
                /** @description `desc` is newest first. A reader that must see every row uses `asc`. */
                order?: components["parameters"]["Order"];
                /** @description Only rows whose `created_at` is this time or later. Give an RFC 3339 time with its offset. A plain date, such as `2027-01-15`, means the start of that day in UTC. */
                created_after?: components["parameters"]["CreatedAfter"];
                /** @description Only rows whose `created_at` is earlier than this time, which is written as for `created_after`. The time itself is left out, so two periods that meet at it share no row. */
                created_before?: components["parameters"]["CreatedBefore"];
            };
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /**
                         * @description The `cursor` of the next page; `null` on the last.
                         * @example null
                         */
                        next_cursor: number | null;
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                        /** @description The rows. */
                        data: components["schemas"]["OperatorEnergyOrder"][];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    resolveEnergyOrder: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "outcome": "filled",
                 *       "reason": "The provider's account shows the delegation"
                 *     }
                 */
                "application/json": {
                    /**
                     * @description With `filled` what was delivered is charged at the quoted price; with `failed` the hold goes back.
                     * @enum {string}
                     */
                    outcome: "filled" | "failed";
                    /** @description The energy that was delegated. Only with `filled`, and at most the order's `amount`, which is the default. */
                    amount_delivered?: number;
                    /** @description Kept in the operator's log. With `failed` the merchant sees it too, as `failure.message`. */
                    reason?: string;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "ord_rtmse4oaouit4qsb876i0cgt",
                     *         "merchant_id": "mer_ubnbj0vo1qeb98ii9l77alrn",
                     *         "status": "filled",
                     *         "provider": "sandbox_bulk",
                     *         "provider_reference": null,
                     *         "amount": 77777,
                     *         "amount_delivered": 77777,
                     *         "target_address": "TMVQGm1qAQYVdetCeGRRkTWYYrLXuHK2HC",
                     *         "duration_seconds": 3600,
                     *         "cost": "3.499965",
                     *         "created_at": "2027-01-14T09:01:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["OperatorEnergyOrder"];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            404: components["responses"]["NotFoundError404"];
            409: components["responses"]["ResolveEnergyOrderError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    listWebhookEndpoints: {
        parameters: {
            query?: {
                /** @description Continue after this position. Pass a page's `next_cursor`, or a row's `sequence`. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most rows to return. */
                limit?: components["parameters"]["Limit"];
                /** @description `desc` is newest first. A reader that must see every row uses `asc`. */
                order?: components["parameters"]["Order"];
                /** @description Only rows whose `created_at` is this time or later. Give an RFC 3339 time with its offset. A plain date, such as `2027-01-15`, means the start of that day in UTC. */
                created_after?: components["parameters"]["CreatedAfter"];
                /** @description Only rows whose `created_at` is earlier than this time, which is written as for `created_after`. The time itself is left out, so two periods that meet at it share no row. */
                created_before?: components["parameters"]["CreatedBefore"];
            };
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /**
                         * @description The `cursor` of the next page; `null` on the last.
                         * @example null
                         */
                        next_cursor: number | null;
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                        /** @description The rows. */
                        data: components["schemas"]["WebhookEndpoint"][];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    createWebhookEndpoint: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "url": "https://shop.example.com/webhooks",
                 *       "events": [
                 *         "deposit.confirmed"
                 *       ]
                 *     }
                 */
                "application/json": {
                    url: components["schemas"]["WebhookUrlInput"];
                    /** @description The types that it gets. Defaults to all, present and future. */
                    events?: components["schemas"]["EventType"][];
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "whe_i6g83055r9cf6tjllrcrlmdo",
                     *         "url": "https://shop.example.com/webhooks",
                     *         "has_basic_auth": false,
                     *         "events": [
                     *           "deposit.confirmed"
                     *         ],
                     *         "status": "active",
                     *         "created_at": "2027-01-04T09:01:00.000Z",
                     *         "secret": "whsec_ZXhhbXBsZSBvbmx5OiBub3QgYSByZWFsIHNlY3JldC4="
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["WebhookEndpointWithSecret"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            409: components["responses"]["IdempotentError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    getWebhookEndpoint: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["WebhookEndpoint"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["NotFoundError404"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    deleteWebhookEndpoint: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "whe_9a2o2o63vl0bvbtjk634frog",
                     *         "deleted": true
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: {
                            /**
                             * @description The endpoint's id.
                             * @example whe_0mjfk2x9q4c7h1v8z3n6t5wb
                             */
                            id: string;
                            /**
                             * @description Always true.
                             * @constant
                             */
                            deleted: true;
                        };
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["NotFoundError404"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    updateWebhookEndpoint: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "events": [
                 *         "settlement.created",
                 *         "payment.charged_back"
                 *       ]
                 *     }
                 */
                "application/json": {
                    url?: components["schemas"]["WebhookUrlInput"];
                    /** @description The types that it gets; `null` for all, present and future. */
                    events?: components["schemas"]["EventType"][] | null;
                    /**
                     * @description An endpoint that is enabled again gets the events that happen from then on.
                     * @enum {string}
                     */
                    status?: "active" | "disabled";
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "whe_bnr29f29bf9iu4612ksr7ein",
                     *         "url": "https://shop.example.com/accounting",
                     *         "has_basic_auth": false,
                     *         "events": [
                     *           "settlement.created",
                     *           "payment.charged_back"
                     *         ],
                     *         "status": "active",
                     *         "created_at": "2027-01-04T09:04:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["WebhookEndpoint"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["NotFoundError404"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    getEvent: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "evt_erb4dmdft9pb19",
                     *         "sequence": 19,
                     *         "created_at": "2027-01-04T09:08:00.000Z",
                     *         "type": "deposit.confirmed",
                     *         "data": {
                     *           "id": "dep_doph8gcgltc935jgv6sk1ol0",
                     *           "status": "confirmed",
                     *           "address": "0x0aF2ecA3144d454361C36E8b303A851b418967c4",
                     *           "currency": "USDT",
                     *           "network": "ETH",
                     *           "amount": "1000",
                     *           "tx_hash": "0x69581ef4bd9ab092575e96bf475ffd63a1ac3145cea18d9bed560c339da0b0d9",
                     *           "invoice_id": null,
                     *           "confirmations": 3,
                     *           "created_at": "2027-01-04T09:08:00.000Z"
                     *         }
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Event"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["NotFoundError404"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    listEventDeliveries: {
        parameters: {
            query?: {
                /** @description Continue after this position. Pass a page's `next_cursor`, or a row's `sequence`. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most rows to return. */
                limit?: components["parameters"]["Limit"];
                /** @description `desc` is newest first. A reader that must see every row uses `asc`. */
                order?: components["parameters"]["Order"];
                /** @description Only rows whose `created_at` is this time or later. Give an RFC 3339 time with its offset. A plain date, such as `2027-01-15`, means the start of that day in UTC. */
                created_after?: components["parameters"]["CreatedAfter"];
                /** @description Only rows whose `created_at` is earlier than this time, which is written as for `created_after`. The time itself is left out, so two periods that meet at it share no row. */
                created_before?: components["parameters"]["CreatedBefore"];
            };
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /**
                         * @description The `cursor` of the next page; `null` on the last.
                         * @example null
                         */
                        next_cursor: number | null;
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                        /** @description The rows. */
                        data: components["schemas"]["WebhookDelivery"][];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["NotFoundError404"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    listEvents: {
        parameters: {
            query?: {
                /** @description Only this type. */
                type?: components["schemas"]["EventType"];
                /** @description Continue after this position. Pass a page's `next_cursor`, or a row's `sequence`. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most rows to return. */
                limit?: components["parameters"]["Limit"];
                /** @description `desc` is newest first. A reader that must see every row uses `asc`. */
                order?: components["parameters"]["Order"];
                /** @description Only rows whose `created_at` is this time or later. Give an RFC 3339 time with its offset. A plain date, such as `2027-01-15`, means the start of that day in UTC. */
                created_after?: components["parameters"]["CreatedAfter"];
                /** @description Only rows whose `created_at` is earlier than this time, which is written as for `created_after`. The time itself is left out, so two periods that meet at it share no row. */
                created_before?: components["parameters"]["CreatedBefore"];
            };
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /**
                         * @description The `cursor` of the next page; `null` on the last.
                         * @example null
                         */
                        next_cursor: number | null;
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                        /** @description The rows. */
                        data: components["schemas"]["Event"][];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    redeliverEvent: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": {
                    /** @description Only to this endpoint, whatever types it takes. It must not be disabled. */
                    endpoint_id?: string;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "event_id": "evt_erb4dmdft9pb19",
                     *         "endpoint_ids": [
                     *           "whe_i6g83055r9cf6tjllrcrlmdo"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["WebhookRedelivery"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["NotFoundError404"];
            409: components["responses"]["RedeliverEventError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    rotateWebhookEndpoint: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "grace_seconds": 3600
                 *     }
                 */
                "application/json": {
                    /**
                     * @description How long the old secret goes on signing. Any earlier secret ends no later than this.
                     * @default 86400
                     */
                    grace_seconds?: number;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "whe_i6g83055r9cf6tjllrcrlmdo",
                     *         "url": "https://shop.example.com/webhooks",
                     *         "has_basic_auth": false,
                     *         "events": [
                     *           "deposit.confirmed"
                     *         ],
                     *         "status": "active",
                     *         "created_at": "2027-01-04T09:01:00.000Z",
                     *         "secret": "whsec_ZXhhbXBsZSBvbmx5OiBub3QgYSByZWFsIHNlY3JldC4="
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["WebhookEndpointWithSecret"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["NotFoundError404"];
            409: components["responses"]["IdempotentError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    cancelMatchedPayment: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": Record<string, never>;
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "mpay_g535dgcquj75joaj38bb8h4o",
                     *         "status": "cancelled",
                     *         "role": "merchant",
                     *         "fiat_amount": "350",
                     *         "fiat_currency": "THB",
                     *         "rate": "35",
                     *         "amount": "10",
                     *         "currency": "USDT",
                     *         "network": "ETH",
                     *         "pay_to": {
                     *           "type": "promptpay",
                     *           "id": "0812345678"
                     *         },
                     *         "qr_payload": "00020101021229370016A000000677010111011300668123456785802TH53037645406350.00630412CC",
                     *         "order_id": null,
                     *         "offer_id": null,
                     *         "resolution": null,
                     *         "expires_at": "2027-01-12T09:37:00.000Z",
                     *         "paid_at": null,
                     *         "disputed_at": null,
                     *         "created_at": "2027-01-12T09:07:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["MatchedPayment"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["NotFoundError404"];
            409: components["responses"]["CancelMatchedPaymentError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    cancelMerchantMatchedPayments: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "reason": "No transfer was made"
                 *     }
                 */
                "application/json": {
                    /** @description Shown to both sides. */
                    reason?: string;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "cancelled": 1,
                     *         "has_more": false
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["CancelledMatchedPayments"];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            404: components["responses"]["NotFoundError404"];
            409: components["responses"]["IdempotentError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    cancelMerchantOffer: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": Record<string, never>;
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "ofr_atgsk3taf6rc71mgne7todj3",
                     *         "status": "cancelled",
                     *         "currency": "USDT",
                     *         "network": "ETH",
                     *         "amount": "75",
                     *         "remaining": "0",
                     *         "reserved": "0",
                     *         "sold": "0",
                     *         "fiat_currency": "THB",
                     *         "rate": "39",
                     *         "min_fill": "0",
                     *         "pay_to": {
                     *           "type": "promptpay",
                     *           "id": "0812345678"
                     *         },
                     *         "created_at": "2027-01-12T09:20:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Offer"];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            404: components["responses"]["NotFoundError404"];
            409: components["responses"]["CancelMerchantOfferError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    cancelOffer: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": Record<string, never>;
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "ofr_7iq6f476d6cgkvuv811vave6",
                     *         "status": "cancelled",
                     *         "currency": "USDT",
                     *         "network": "ETH",
                     *         "amount": "50",
                     *         "remaining": "0",
                     *         "reserved": "0",
                     *         "sold": "0",
                     *         "fiat_currency": "THB",
                     *         "rate": "37",
                     *         "min_fill": "0",
                     *         "pay_to": {
                     *           "type": "promptpay",
                     *           "id": "0812345678"
                     *         },
                     *         "created_at": "2027-01-12T09:18:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Offer"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["NotFoundError404"];
            409: components["responses"]["CancelOfferError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    confirmMatchedPayment: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": Record<string, never>;
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "mpay_f2g3hm5jaupcuahath6qga4c",
                     *         "status": "completed",
                     *         "role": "counterparty",
                     *         "fiat_amount": "700",
                     *         "fiat_currency": "THB",
                     *         "rate": "35",
                     *         "amount": "20",
                     *         "currency": "USDT",
                     *         "network": "ETH",
                     *         "pay_to": {
                     *           "type": "promptpay",
                     *           "id": "0812345678"
                     *         },
                     *         "qr_payload": null,
                     *         "order_id": null,
                     *         "offer_id": "ofr_dqa6juf77oori7betm9m1oep",
                     *         "resolution": null,
                     *         "expires_at": "2027-01-12T09:43:00.000Z",
                     *         "paid_at": null,
                     *         "disputed_at": null,
                     *         "created_at": "2027-01-12T09:13:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["MatchedPayment"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["NotFoundError404"];
            409: components["responses"]["ConfirmMatchedPaymentError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    listMatchedPayments: {
        parameters: {
            query?: {
                /** @description Only this side. */
                role?: components["schemas"]["MatchedPaymentRole"];
                /** @description Only this status. */
                status?: components["schemas"]["MatchedPaymentStatus"];
                /** @description Only your payment with this `order_id`. */
                order_id?: components["schemas"]["ReferenceInput"];
                /** @description Continue after this position. Pass a page's `next_cursor`, or a row's `sequence`. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most rows to return. */
                limit?: components["parameters"]["Limit"];
                /** @description `desc` is newest first. A reader that must see every row uses `asc`. */
                order?: components["parameters"]["Order"];
                /** @description Only rows whose `created_at` is this time or later. Give an RFC 3339 time with its offset. A plain date, such as `2027-01-15`, means the start of that day in UTC. */
                created_after?: components["parameters"]["CreatedAfter"];
                /** @description Only rows whose `created_at` is earlier than this time, which is written as for `created_after`. The time itself is left out, so two periods that meet at it share no row. */
                created_before?: components["parameters"]["CreatedBefore"];
            };
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /**
                         * @description The `cursor` of the next page; `null` on the last.
                         * @example null
                         */
                        next_cursor: number | null;
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                        /** @description The rows. */
                        data: components["schemas"]["MatchedPayment"][];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    createMatchedPayment: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "fiat_amount": "350",
                 *       "fiat_currency": "THB",
                 *       "currency": "USDT",
                 *       "network": "ETH",
                 *       "max_rate": "36"
                 *     }
                 */
                "application/json": {
                    fiat_amount: components["schemas"]["FiatAmountInput"];
                    fiat_currency: components["schemas"]["FiatCurrencyInput"];
                    currency: components["schemas"]["CurrencyInput"];
                    network: components["schemas"]["NetworkInput"];
                    max_rate: components["schemas"]["MaxRateInput"];
                    window_seconds?: components["schemas"]["WindowSecondsInput"];
                    /** @description Your name for it, unique among your matched payments. */
                    order_id?: components["schemas"]["ReferenceInput"];
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "mpay_a7erci4g3h3dls5d6u4a7lcu",
                     *         "status": "matched",
                     *         "role": "merchant",
                     *         "fiat_amount": "350",
                     *         "fiat_currency": "THB",
                     *         "rate": "35",
                     *         "amount": "10",
                     *         "currency": "USDT",
                     *         "network": "ETH",
                     *         "pay_to": {
                     *           "type": "promptpay",
                     *           "id": "0812345678"
                     *         },
                     *         "qr_payload": null,
                     *         "order_id": null,
                     *         "offer_id": null,
                     *         "resolution": null,
                     *         "expires_at": "2027-01-12T09:33:00.000Z",
                     *         "paid_at": null,
                     *         "disputed_at": null,
                     *         "created_at": "2027-01-12T09:03:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["MatchedPayment"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["AssetNotFoundError404"];
            409: components["responses"]["CreateMatchedPaymentError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["CreateMatchedPaymentError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["CreateMatchedPaymentError503"];
        };
    };
    listOffers: {
        parameters: {
            query?: {
                /** @description Only this status. */
                status?: components["schemas"]["OfferStatus"];
                /** @description Continue after this position. Pass a page's `next_cursor`, or a row's `sequence`. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most rows to return. */
                limit?: components["parameters"]["Limit"];
                /** @description `desc` is newest first. A reader that must see every row uses `asc`. */
                order?: components["parameters"]["Order"];
                /** @description Only rows whose `created_at` is this time or later. Give an RFC 3339 time with its offset. A plain date, such as `2027-01-15`, means the start of that day in UTC. */
                created_after?: components["parameters"]["CreatedAfter"];
                /** @description Only rows whose `created_at` is earlier than this time, which is written as for `created_after`. The time itself is left out, so two periods that meet at it share no row. */
                created_before?: components["parameters"]["CreatedBefore"];
            };
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /**
                         * @description The `cursor` of the next page; `null` on the last.
                         * @example null
                         */
                        next_cursor: number | null;
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                        /** @description The rows. */
                        data: components["schemas"]["Offer"][];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    createOffer: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "currency": "USDT",
                 *       "network": "ETH",
                 *       "amount": "100",
                 *       "fiat_currency": "THB",
                 *       "rate": "35",
                 *       "pay_to": {
                 *         "type": "promptpay",
                 *         "id": "081-234-5678"
                 *       }
                 *     }
                 */
                "application/json": {
                    currency: components["schemas"]["CurrencyInput"];
                    network: components["schemas"]["NetworkInput"];
                    /** @description The coins that go into escrow. */
                    amount: components["schemas"]["AmountInput"];
                    fiat_currency: components["schemas"]["FiatCurrencyInput"];
                    /**
                     * @description Fiat for one coin, to 18 decimals.
                     * @example 35
                     */
                    rate: components["schemas"]["AmountInput"];
                    /**
                     * @description The fewest coins that one payment may take; at most `amount`.
                     * @example 1
                     */
                    min_fill?: components["schemas"]["LimitInput"];
                    pay_to: components["schemas"]["PayTo"];
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "ofr_bblf0o577cftvs34akmun80t",
                     *         "status": "open",
                     *         "currency": "USDT",
                     *         "network": "ETH",
                     *         "amount": "100",
                     *         "remaining": "100",
                     *         "reserved": "0",
                     *         "sold": "0",
                     *         "fiat_currency": "THB",
                     *         "rate": "35",
                     *         "min_fill": "0",
                     *         "pay_to": {
                     *           "type": "promptpay",
                     *           "id": "0812345678"
                     *         },
                     *         "created_at": "2027-01-12T09:15:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Offer"];
                    };
                };
            };
            400: components["responses"]["InsufficientBalanceError400"];
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["CreateOfferError403"];
            404: components["responses"]["AssetNotFoundError404"];
            409: components["responses"]["CreateOfferError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["CreateOfferError503"];
        };
    };
    createPromptpayPayment: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "fiat_amount": "350",
                 *       "currency": "USDT",
                 *       "network": "ETH",
                 *       "max_rate": "36"
                 *     }
                 */
                "application/json": {
                    fiat_amount: components["schemas"]["FiatAmountInput"];
                    currency: components["schemas"]["CurrencyInput"];
                    network: components["schemas"]["NetworkInput"];
                    max_rate: components["schemas"]["MaxRateInput"];
                    window_seconds?: components["schemas"]["WindowSecondsInput"];
                    /** @description Your name for it, unique among your matched payments. */
                    order_id?: components["schemas"]["ReferenceInput"];
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "mpay_g535dgcquj75joaj38bb8h4o",
                     *         "status": "matched",
                     *         "role": "merchant",
                     *         "fiat_amount": "350",
                     *         "fiat_currency": "THB",
                     *         "rate": "35",
                     *         "amount": "10",
                     *         "currency": "USDT",
                     *         "network": "ETH",
                     *         "pay_to": {
                     *           "type": "promptpay",
                     *           "id": "0812345678"
                     *         },
                     *         "qr_payload": "00020101021229370016A000000677010111011300668123456785802TH53037645406350.00630412CC",
                     *         "order_id": null,
                     *         "offer_id": null,
                     *         "resolution": null,
                     *         "expires_at": "2027-01-12T09:37:00.000Z",
                     *         "paid_at": null,
                     *         "disputed_at": null,
                     *         "created_at": "2027-01-12T09:07:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["MatchedPayment"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["AssetNotFoundError404"];
            409: components["responses"]["CreatePromptpayPaymentError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["CreatePromptpayPaymentError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["CreatePromptpayPaymentError503"];
        };
    };
    disputeMatchedPayment: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": Record<string, never>;
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "mpay_a7erci4g3h3dls5d6u4a7lcu",
                     *         "status": "paid",
                     *         "role": "counterparty",
                     *         "fiat_amount": "350",
                     *         "fiat_currency": "THB",
                     *         "rate": "35",
                     *         "amount": "10",
                     *         "currency": "USDT",
                     *         "network": "ETH",
                     *         "pay_to": {
                     *           "type": "promptpay",
                     *           "id": "0812345678"
                     *         },
                     *         "qr_payload": null,
                     *         "order_id": null,
                     *         "offer_id": "ofr_qvrv12n01leeacs21q0rbcnc",
                     *         "resolution": null,
                     *         "expires_at": "2027-01-12T09:33:00.000Z",
                     *         "paid_at": "2027-01-12T09:04:00.000Z",
                     *         "disputed_at": "2027-01-12T09:05:00.000Z",
                     *         "created_at": "2027-01-12T09:03:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["MatchedPayment"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["NotFoundError404"];
            409: components["responses"]["DisputeMatchedPaymentError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    getMatchedPayment: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["MatchedPayment"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["NotFoundError404"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    getOffer: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Offer"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["NotFoundError404"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    listMerchantOffers: {
        parameters: {
            query?: {
                /** @description Continue after this position. Pass a page's `next_cursor`, or a row's `sequence`. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most rows to return. */
                limit?: components["parameters"]["Limit"];
                /** @description `desc` is newest first. A reader that must see every row uses `asc`. */
                order?: components["parameters"]["Order"];
                /** @description Only rows whose `created_at` is this time or later. Give an RFC 3339 time with its offset. A plain date, such as `2027-01-15`, means the start of that day in UTC. */
                created_after?: components["parameters"]["CreatedAfter"];
                /** @description Only rows whose `created_at` is earlier than this time, which is written as for `created_after`. The time itself is left out, so two periods that meet at it share no row. */
                created_before?: components["parameters"]["CreatedBefore"];
            };
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /**
                         * @description The `cursor` of the next page; `null` on the last.
                         * @example null
                         */
                        next_cursor: number | null;
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                        /** @description The rows. */
                        data: components["schemas"]["Offer"][];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            404: components["responses"]["NotFoundError404"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    listPaidMatchedPayments: {
        parameters: {
            query?: {
                /** @description Only the payments that this merchant asked for. */
                merchant_id?: components["schemas"]["ReferenceInput"];
                /** @description Continue after this position. Pass a page's `next_cursor`, or a row's `sequence`. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most rows to return. */
                limit?: components["parameters"]["Limit"];
                /** @description `desc` is newest first. A reader that must see every row uses `asc`. */
                order?: components["parameters"]["Order"];
                /** @description Only rows whose `created_at` is this time or later. Give an RFC 3339 time with its offset. A plain date, such as `2027-01-15`, means the start of that day in UTC. */
                created_after?: components["parameters"]["CreatedAfter"];
                /** @description Only rows whose `created_at` is earlier than this time, which is written as for `created_after`. The time itself is left out, so two periods that meet at it share no row. */
                created_before?: components["parameters"]["CreatedBefore"];
            };
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /**
                         * @description The `cursor` of the next page; `null` on the last.
                         * @example null
                         */
                        next_cursor: number | null;
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                        /** @description The rows. */
                        data: components["schemas"]["OperatorMatchedPayment"][];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    markMatchedPaymentPaid: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": Record<string, never>;
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "mpay_a7erci4g3h3dls5d6u4a7lcu",
                     *         "status": "paid",
                     *         "role": "merchant",
                     *         "fiat_amount": "350",
                     *         "fiat_currency": "THB",
                     *         "rate": "35",
                     *         "amount": "10",
                     *         "currency": "USDT",
                     *         "network": "ETH",
                     *         "pay_to": {
                     *           "type": "promptpay",
                     *           "id": "0812345678"
                     *         },
                     *         "qr_payload": null,
                     *         "order_id": null,
                     *         "offer_id": null,
                     *         "resolution": null,
                     *         "expires_at": "2027-01-12T09:33:00.000Z",
                     *         "paid_at": "2027-01-12T09:04:00.000Z",
                     *         "disputed_at": null,
                     *         "created_at": "2027-01-12T09:03:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["MatchedPayment"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["NotFoundError404"];
            409: components["responses"]["MarkMatchedPaymentPaidError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    resolveMatchedPayment: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "outcome": "completed",
                 *       "reason": "The bank slip shows the transfer"
                 *     }
                 */
                "application/json": {
                    /**
                     * @description With `completed` the merchant gets the escrow; with `cancelled` it goes back to the offer.
                     * @enum {string}
                     */
                    outcome: "completed" | "cancelled";
                    /** @description Shown to both sides. */
                    reason?: string;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "mpay_a7erci4g3h3dls5d6u4a7lcu",
                     *         "status": "completed",
                     *         "merchant_id": "mer_ubnbj0vo1qeb98ii9l77alrn",
                     *         "counterparty_id": "mer_2kgb5kf59o8vo0c8n9q8osgk",
                     *         "fiat_amount": "350",
                     *         "fiat_currency": "THB",
                     *         "amount": "10",
                     *         "currency": "USDT",
                     *         "network": "ETH",
                     *         "pay_to": {
                     *           "type": "promptpay",
                     *           "id": "0812345678"
                     *         },
                     *         "resolution": "The bank slip shows the transfer",
                     *         "paid_at": "2027-01-12T09:04:00.000Z",
                     *         "disputed_at": "2027-01-12T09:05:00.000Z",
                     *         "created_at": "2027-01-12T09:03:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["OperatorMatchedPayment"];
                    };
                };
            };
            400: components["responses"]["InsufficientBalanceError400"];
            401: components["responses"]["OperatorError401"];
            403: components["responses"]["DailyCapExceededError403"];
            404: components["responses"]["NotFoundError404"];
            409: components["responses"]["ResolveMatchedPaymentError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["ResolveMatchedPaymentError503"];
        };
    };
    cancelPayment: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": Record<string, never>;
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "pay_himqgb2jerrbvn5b0sv58rue",
                     *         "sequence": 221,
                     *         "status": "cancelled",
                     *         "amount": 1800,
                     *         "currency": "USD",
                     *         "fee": 18,
                     *         "amount_refunded": 0,
                     *         "customer_id": "cus_st805vatq3gjo1osujjm3iug",
                     *         "customer_email": "li@example.com",
                     *         "method": null,
                     *         "checkout_url": "https://pay.example.com/checkout/ts09voamaq8o07eni4l37r8nhet1aioe",
                     *         "next_action": null,
                     *         "failure": null,
                     *         "description": "Gift card",
                     *         "order_id": null,
                     *         "redirect_url": null,
                     *         "metadata": {},
                     *         "settles_at": null,
                     *         "created_at": "2027-01-09T09:07:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Payment"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["NotFoundError404"];
            409: components["responses"]["IdempotentError409"];
            412: components["responses"]["InvalidStateTransitionError412"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    completeSandboxVerification: {
        parameters: {
            query?: never;
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The end of the URL. */
                token: components["schemas"]["PageToken"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": Record<string, never>;
            };
        };
        responses: {
            /** @description The page, as it now stands. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "text/html": string;
                };
            };
            404: components["responses"]["NotFoundError404"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["ServiceUnavailableError503"];
        };
    };
    confirmPayment: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "method": {
                 *         "type": "card",
                 *         "token": "tok_ok"
                 *       }
                 *     }
                 */
                "application/json": {
                    method: components["schemas"]["PaymentMethodInput"];
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "pay_1i43eblnp8dqq6fir3cm4lr3",
                     *         "sequence": 214,
                     *         "status": "succeeded",
                     *         "amount": 8400,
                     *         "currency": "USD",
                     *         "fee": 84,
                     *         "amount_refunded": 0,
                     *         "customer_id": "cus_st805vatq3gjo1osujjm3iug",
                     *         "customer_email": "li@example.com",
                     *         "method": {
                     *           "type": "card"
                     *         },
                     *         "checkout_url": "https://pay.example.com/checkout/cung5o7qtl1eri035lpqhslr7ih4sfq2",
                     *         "next_action": null,
                     *         "failure": null,
                     *         "description": "Barista course",
                     *         "order_id": null,
                     *         "redirect_url": null,
                     *         "metadata": {},
                     *         "settles_at": "2027-01-09T09:06:00.000Z",
                     *         "created_at": "2027-01-09T09:05:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Payment"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["NotFoundError404"];
            409: components["responses"]["IdempotentError409"];
            412: components["responses"]["InvalidStateTransitionError412"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ConfirmPaymentError422"];
            423: components["responses"]["CustomerBlockedError423"];
            428: components["responses"]["ReverificationRequiredError428"];
            429: components["responses"]["MerchantError429"];
            451: components["responses"]["KycRequiredError451"];
            500: components["responses"]["CommonError500"];
            502: components["responses"]["ProcessorUnavailableError502"];
            503: components["responses"]["MerchantError503"];
        };
    };
    createCustomer: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "email": "jane@example.com"
                 *     }
                 */
                "application/json": {
                    email: components["schemas"]["EmailInput"];
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "cus_0cgvn2ia1cfid6pojqvq4gld",
                     *         "merchant_id": "mer_ubnbj0vo1qeb98ii9l77alrn",
                     *         "email": "jane@example.com",
                     *         "status": "active",
                     *         "kyc_verified": false,
                     *         "created_at": "2027-01-09T09:01:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Customer"];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            404: components["responses"]["NotFoundError404"];
            409: components["responses"]["IdempotentError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    listPayments: {
        parameters: {
            query?: {
                /** @description Only this status. */
                status?: components["schemas"]["PaymentStatus"];
                /** @description Only this customer. */
                customer_email?: components["schemas"]["EmailInput"];
                /** @description Only the payments with this `order_id`. */
                order_id?: components["schemas"]["ReferenceInput"];
                /** @description Continue after this position. Pass a page's `next_cursor`, or a row's `sequence`. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most rows to return. */
                limit?: components["parameters"]["Limit"];
                /** @description `desc` is newest first. A reader that must see every row uses `asc`. */
                order?: components["parameters"]["Order"];
                /** @description Only rows whose `created_at` is this time or later. Give an RFC 3339 time with its offset. A plain date, such as `2027-01-15`, means the start of that day in UTC. */
                created_after?: components["parameters"]["CreatedAfter"];
                /** @description Only rows whose `created_at` is earlier than this time, which is written as for `created_after`. The time itself is left out, so two periods that meet at it share no row. */
                created_before?: components["parameters"]["CreatedBefore"];
            };
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /**
                         * @description The `cursor` of the next page; `null` on the last.
                         * @example null
                         */
                        next_cursor: number | null;
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                        /** @description The rows. */
                        data: components["schemas"]["Payment"][];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    createPayment: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "amount": 5000,
                 *       "currency": "USD",
                 *       "customer_email": "jane@example.com",
                 *       "method": {
                 *         "type": "card",
                 *         "token": "tok_ok"
                 *       }
                 *     }
                 */
                "application/json": {
                    amount: components["schemas"]["CentsInput"];
                    /**
                     * @description `USD`, in any letter case.
                     * @example USD
                     */
                    currency: string;
                    customer_email: components["schemas"]["EmailInput"];
                    method?: components["schemas"]["PaymentMethodInput"];
                    /** @description Shown on the checkout page. */
                    description?: string;
                    /** @description Your name for it, unique among your payments that have not failed. The checkout page shows it. */
                    order_id?: components["schemas"]["ReferenceInput"];
                    redirect_url?: components["schemas"]["RedirectUrlInput"];
                    metadata?: components["schemas"]["Metadata"];
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "pay_3assteq33kveabrs4v202f0m",
                     *         "sequence": 197,
                     *         "status": "succeeded",
                     *         "amount": 5000,
                     *         "currency": "USD",
                     *         "fee": 50,
                     *         "amount_refunded": 0,
                     *         "customer_id": "cus_0cgvn2ia1cfid6pojqvq4gld",
                     *         "customer_email": "jane@example.com",
                     *         "method": {
                     *           "type": "card"
                     *         },
                     *         "checkout_url": null,
                     *         "next_action": null,
                     *         "failure": null,
                     *         "description": null,
                     *         "order_id": null,
                     *         "redirect_url": null,
                     *         "metadata": {},
                     *         "settles_at": "2027-01-09T09:02:00.000Z",
                     *         "created_at": "2027-01-09T09:02:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Payment"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            409: components["responses"]["CreatePaymentError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["CreatePaymentError422"];
            423: components["responses"]["CustomerBlockedError423"];
            428: components["responses"]["ReverificationRequiredError428"];
            429: components["responses"]["MerchantError429"];
            451: components["responses"]["KycRequiredError451"];
            500: components["responses"]["CommonError500"];
            502: components["responses"]["ProcessorUnavailableError502"];
            503: components["responses"]["MerchantError503"];
        };
    };
    listPaymentRefunds: {
        parameters: {
            query?: {
                /** @description Continue after this position. Pass a page's `next_cursor`, or a row's `sequence`. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most rows to return. */
                limit?: components["parameters"]["Limit"];
                /** @description `desc` is newest first. A reader that must see every row uses `asc`. */
                order?: components["parameters"]["Order"];
                /** @description Only rows whose `created_at` is this time or later. Give an RFC 3339 time with its offset. A plain date, such as `2027-01-15`, means the start of that day in UTC. */
                created_after?: components["parameters"]["CreatedAfter"];
                /** @description Only rows whose `created_at` is earlier than this time, which is written as for `created_after`. The time itself is left out, so two periods that meet at it share no row. */
                created_before?: components["parameters"]["CreatedBefore"];
            };
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /**
                         * @description The `cursor` of the next page; `null` on the last.
                         * @example null
                         */
                        next_cursor: number | null;
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                        /** @description The rows. */
                        data: components["schemas"]["PaymentRefund"][];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["NotFoundError404"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    createPaymentRefund: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "amount": 1500
                 *     }
                 */
                "application/json": {
                    /** @description In cents. Defaults to all that is left. `null` is refused. */
                    amount?: components["schemas"]["CentsInput"];
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "prf_hvtifsk7iu1k4lf03hr3gpin",
                     *         "payment_id": "pay_3assteq33kveabrs4v202f0m",
                     *         "status": "succeeded",
                     *         "amount": 1500,
                     *         "failure": null,
                     *         "created_at": "2027-01-09T09:03:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["PaymentRefund"];
                    };
                };
            };
            400: components["responses"]["CreatePaymentRefundError400"];
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["NotFoundError404"];
            409: components["responses"]["IdempotentError409"];
            412: components["responses"]["InvalidStateTransitionError412"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            502: components["responses"]["ProcessorUnavailableError502"];
            503: components["responses"]["CreatePaymentRefundError503"];
        };
    };
    createSandboxAchReturn: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "payment_id": "pay_fo3431ujm8ijjeavmqt1d6o6",
                 *       "ach_return_code": "R01"
                 *     }
                 */
                "application/json": {
                    /** @description An ACH payment. */
                    payment_id: string;
                    /**
                     * @description The bank's code.
                     * @example R01
                     */
                    ach_return_code: string;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "pay_fo3431ujm8ijjeavmqt1d6o6",
                     *         "sequence": 280,
                     *         "status": "returned",
                     *         "amount": 18000,
                     *         "currency": "USD",
                     *         "fee": 180,
                     *         "amount_refunded": 0,
                     *         "customer_id": "cus_ujc6q8jt21l3d9g7o8uqpndd",
                     *         "customer_email": "tom@example.com",
                     *         "method": {
                     *           "type": "ach",
                     *           "routing_number": "073000228",
                     *           "last4": "0333",
                     *           "account_type": "checking",
                     *           "holder_name": "Tom Reyes"
                     *         },
                     *         "checkout_url": null,
                     *         "next_action": null,
                     *         "failure": {
                     *           "code": "ach_insufficient_funds",
                     *           "ach_return_code": "R01"
                     *         },
                     *         "description": "Wholesale beans",
                     *         "order_id": null,
                     *         "redirect_url": null,
                     *         "metadata": {},
                     *         "settles_at": null,
                     *         "created_at": "2027-01-11T09:02:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Payment"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["NotFoundError404"];
            409: components["responses"]["IdempotentError409"];
            412: components["responses"]["InvalidStateTransitionError412"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    listMerchantSettlements: {
        parameters: {
            query?: {
                /** @description Continue after this position. Pass a page's `next_cursor`, or a row's `sequence`. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most rows to return. */
                limit?: components["parameters"]["Limit"];
                /** @description `desc` is newest first. A reader that must see every row uses `asc`. */
                order?: components["parameters"]["Order"];
                /** @description Only rows whose `created_at` is this time or later. Give an RFC 3339 time with its offset. A plain date, such as `2027-01-15`, means the start of that day in UTC. */
                created_after?: components["parameters"]["CreatedAfter"];
                /** @description Only rows whose `created_at` is earlier than this time, which is written as for `created_after`. The time itself is left out, so two periods that meet at it share no row. */
                created_before?: components["parameters"]["CreatedBefore"];
            };
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /**
                         * @description The `cursor` of the next page; `null` on the last.
                         * @example null
                         */
                        next_cursor: number | null;
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                        /** @description The rows. */
                        data: components["schemas"]["Settlement"][];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            404: components["responses"]["NotFoundError404"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    createSettlement: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "amount": 5000,
                 *       "reference": "wire-2041"
                 *     }
                 */
                "application/json": {
                    amount: components["schemas"]["CentsInput"];
                    /** @description The bank transfer's reference. */
                    reference: components["schemas"]["ReferenceInput"];
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "stl_6oc3bcepigjkj9q1sp5ailj0",
                     *         "merchant_id": "mer_ubnbj0vo1qeb98ii9l77alrn",
                     *         "amount": 5000,
                     *         "currency": "USD",
                     *         "reference": "wire-2041",
                     *         "created_at": "2027-01-09T09:18:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Settlement"];
                    };
                };
            };
            400: components["responses"]["InsufficientBalanceError400"];
            401: components["responses"]["OperatorError401"];
            404: components["responses"]["NotFoundError404"];
            409: components["responses"]["CreateSettlementError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    getCustomer: {
        parameters: {
            query?: never;
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Customer"];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            404: components["responses"]["NotFoundError404"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    updateCustomer: {
        parameters: {
            query?: never;
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "status": "blocked"
                 *     }
                 */
                "application/json": {
                    status?: components["schemas"]["CustomerStatus"];
                    /** @description Whether they may pass the merchant's `kyc_threshold`. */
                    kyc_verified?: boolean;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "cus_vqjrohqh7pivh3njsqb7am8u",
                     *         "merchant_id": "mer_ubnbj0vo1qeb98ii9l77alrn",
                     *         "email": "max@example.com",
                     *         "status": "blocked",
                     *         "kyc_verified": false,
                     *         "created_at": "2027-01-09T09:12:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Customer"];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            404: components["responses"]["NotFoundError404"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    getPayment: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Payment"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["NotFoundError404"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    getVerificationPage: {
        parameters: {
            query?: never;
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The end of the URL. */
                token: components["schemas"]["PageToken"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The page. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "text/html": string;
                };
            };
            /** @description A page that says that the link is wrong. */
            404: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "text/html": string;
                };
            };
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["ServiceUnavailableError503"];
        };
    };
    listCustomers: {
        parameters: {
            query?: {
                /** @description Only this address. */
                email?: components["schemas"]["EmailInput"];
                /** @description Only this status. */
                status?: components["schemas"]["CustomerStatus"];
                /** @description Only this merchant's. */
                merchant_id?: string;
                /** @description Continue after this position. Pass a page's `next_cursor`, or a row's `sequence`. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most rows to return. */
                limit?: components["parameters"]["Limit"];
                /** @description `desc` is newest first. A reader that must see every row uses `asc`. */
                order?: components["parameters"]["Order"];
                /** @description Only rows whose `created_at` is this time or later. Give an RFC 3339 time with its offset. A plain date, such as `2027-01-15`, means the start of that day in UTC. */
                created_after?: components["parameters"]["CreatedAfter"];
                /** @description Only rows whose `created_at` is earlier than this time, which is written as for `created_after`. The time itself is left out, so two periods that meet at it share no row. */
                created_before?: components["parameters"]["CreatedBefore"];
            };
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /**
                         * @description The `cursor` of the next page; `null` on the last.
                         * @example null
                         */
                        next_cursor: number | null;
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                        /** @description The rows. */
                        data: components["schemas"]["Customer"][];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    listSettlements: {
        parameters: {
            query?: {
                /** @description Continue after this position. Pass a page's `next_cursor`, or a row's `sequence`. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most rows to return. */
                limit?: components["parameters"]["Limit"];
                /** @description `desc` is newest first. A reader that must see every row uses `asc`. */
                order?: components["parameters"]["Order"];
                /** @description Only rows whose `created_at` is this time or later. Give an RFC 3339 time with its offset. A plain date, such as `2027-01-15`, means the start of that day in UTC. */
                created_after?: components["parameters"]["CreatedAfter"];
                /** @description Only rows whose `created_at` is earlier than this time, which is written as for `created_after`. The time itself is left out, so two periods that meet at it share no row. */
                created_before?: components["parameters"]["CreatedBefore"];
            };
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /**
                         * @description The `cursor` of the next page; `null` on the last.
                         * @example null
                         */
                        next_cursor: number | null;
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                        /** @description The rows. */
                        data: components["schemas"]["Settlement"][];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    paySandboxPayment: {
        parameters: {
            query?: {
                /** @description A test card's token, or `ach` for a test bank account. */
                method?: "tok_ok" | "tok_declined" | "tok_challenge" | "tok_chargeback" | "ach";
            };
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The end of a `checkout_url`. */
                token: components["schemas"]["PageToken"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": Record<string, never>;
            };
        };
        responses: {
            /** @description The page, as it now stands. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "text/html": string;
                };
            };
            404: components["responses"]["NotFoundError404"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["ServiceUnavailableError503"];
        };
    };
    receiveProcessorWebhook: {
        parameters: {
            query?: never;
            header?: {
                /** @description CoinFlow's signature, keyed by its webhook validation key. */
                "Coinflow-Signature"?: string;
                /** @description The sandbox processor's signature, keyed by the operator token. */
                "Sandbox-Signature"?: string;
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "state": "disputed",
                 *       "reference": "pay_0mjfk2x9q4c7h1v8z3n6t5wb"
                 *     }
                 */
                "application/json": Record<string, never>;
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "matched": true
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: {
                            /**
                             * @description Whether the event is about one of this gateway's payments.
                             * @example true
                             */
                            matched: boolean;
                        };
                    };
                };
            };
            401: components["responses"]["InvalidSignatureError401"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["ServiceUnavailableError503"];
        };
    };
    listKeys: {
        parameters: {
            query?: {
                /** @description Continue after this position. Pass a page's `next_cursor`, or a row's `sequence`. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most rows to return. */
                limit?: components["parameters"]["Limit"];
                /** @description `desc` is newest first. A reader that must see every row uses `asc`. */
                order?: components["parameters"]["Order"];
                /** @description Only rows whose `created_at` is this time or later. Give an RFC 3339 time with its offset. A plain date, such as `2027-01-15`, means the start of that day in UTC. */
                created_after?: components["parameters"]["CreatedAfter"];
                /** @description Only rows whose `created_at` is earlier than this time, which is written as for `created_after`. The time itself is left out, so two periods that meet at it share no row. */
                created_before?: components["parameters"]["CreatedBefore"];
            };
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /**
                         * @description The `cursor` of the next page; `null` on the last.
                         * @example null
                         */
                        next_cursor: number | null;
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                        /** @description The rows. */
                        data: components["schemas"]["ApiKey"][];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    createKey: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "name": "Reporting",
                 *       "scopes": [
                 *         "wallet:read"
                 *       ]
                 *     }
                 */
                "application/json": components["schemas"]["KeySettings"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "key_veardm81l90400q6b00mco7c",
                     *         "merchant_id": "mer_ubnbj0vo1qeb98ii9l77alrn",
                     *         "status": "active",
                     *         "name": "Reporting",
                     *         "scopes": [
                     *           "wallet:read"
                     *         ],
                     *         "ip_whitelist": [],
                     *         "rate_limit_per_min": 100,
                     *         "error_profile": null,
                     *         "require_signature": false,
                     *         "expires_at": null,
                     *         "created_by": "key_43lcnopod80huo1kv7p42io0",
                     *         "created_at": "2026-11-02T09:08:00.000Z",
                     *         "secret": "tg_sandbox_0mjfk2x9q4c7h1v8z3n6t5wb_00000000000000000000000000000000example0"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["ApiKeyWithSecret"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            409: components["responses"]["CreateKeyError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    listMerchantKeys: {
        parameters: {
            query?: {
                /** @description Continue after this position. Pass a page's `next_cursor`, or a row's `sequence`. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most rows to return. */
                limit?: components["parameters"]["Limit"];
                /** @description `desc` is newest first. A reader that must see every row uses `asc`. */
                order?: components["parameters"]["Order"];
                /** @description Only rows whose `created_at` is this time or later. Give an RFC 3339 time with its offset. A plain date, such as `2027-01-15`, means the start of that day in UTC. */
                created_after?: components["parameters"]["CreatedAfter"];
                /** @description Only rows whose `created_at` is earlier than this time, which is written as for `created_after`. The time itself is left out, so two periods that meet at it share no row. */
                created_before?: components["parameters"]["CreatedBefore"];
            };
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /**
                         * @description The `cursor` of the next page; `null` on the last.
                         * @example null
                         */
                        next_cursor: number | null;
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                        /** @description The rows. */
                        data: components["schemas"]["ApiKey"][];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            404: components["responses"]["NotFoundError404"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    createMerchantKey: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "name": "Shop backend",
                 *       "rate_limit_per_min": 600
                 *     }
                 */
                "application/json": components["schemas"]["KeySettings"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "key_s4kpaa6qj8f1e2g5pv42dgtr",
                     *         "merchant_id": "mer_ubnbj0vo1qeb98ii9l77alrn",
                     *         "status": "active",
                     *         "name": "Shop backend",
                     *         "scopes": [
                     *           "invoices:read",
                     *           "invoices:write",
                     *           "keys:read",
                     *           "keys:write",
                     *           "matched-payments:read",
                     *           "matched-payments:write",
                     *           "offers:read",
                     *           "offers:write",
                     *           "orders:read",
                     *           "orders:write",
                     *           "payments:read",
                     *           "payments:write",
                     *           "payouts:read",
                     *           "payouts:write",
                     *           "refunds:read",
                     *           "refunds:write",
                     *           "sandbox:write",
                     *           "wallet:read",
                     *           "wallet:write",
                     *           "webhooks:read",
                     *           "webhooks:write",
                     *           "withdrawals:write"
                     *         ],
                     *         "ip_whitelist": [],
                     *         "rate_limit_per_min": 600,
                     *         "error_profile": null,
                     *         "require_signature": false,
                     *         "expires_at": null,
                     *         "created_by": null,
                     *         "created_at": "2026-11-02T09:05:00.000Z",
                     *         "secret": "tg_sandbox_0mjfk2x9q4c7h1v8z3n6t5wb_00000000000000000000000000000000example0"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["ApiKeyWithSecret"];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            404: components["responses"]["NotFoundError404"];
            409: components["responses"]["CreateMerchantKeyError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    createToken: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "scopes": [
                 *         "wallet:read"
                 *       ],
                 *       "expires_in": 900
                 *     }
                 */
                "application/json": {
                    /** @description Some of the key's scopes. Defaults to all of them. */
                    scopes?: components["schemas"]["Scope"][];
                    /**
                     * @description Seconds that it lasts.
                     * @default 3600
                     */
                    expires_in?: number;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "token": "eyJhbGciOiJIUzI1NiJ9.e30.example",
                     *         "scopes": [
                     *           "wallet:read"
                     *         ],
                     *         "expires_at": "2026-11-02T09:29:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: {
                            /**
                             * @description Send it as a bearer credential.
                             * @example eyJhbGciOiJIUzI1NiJ9.e30.example
                             */
                            token: string;
                            /** @description What the token may do. */
                            scopes: string[];
                            expires_at: components["schemas"]["Time"];
                        };
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["CreateTokenError403"];
            409: components["responses"]["IdempotentError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    ping: {
        parameters: {
            query?: never;
            header?: {
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "merchant_id": "mer_ubnbj0vo1qeb98ii9l77alrn",
                     *         "merchant_name": "Blue Heron Coffee",
                     *         "key_id": "key_43lcnopod80huo1kv7p42io0",
                     *         "scopes": [
                     *           "invoices:read",
                     *           "invoices:write",
                     *           "keys:read",
                     *           "keys:write",
                     *           "matched-payments:read",
                     *           "matched-payments:write",
                     *           "offers:read",
                     *           "offers:write",
                     *           "orders:read",
                     *           "orders:write",
                     *           "payments:read",
                     *           "payments:write",
                     *           "payouts:read",
                     *           "payouts:write",
                     *           "refunds:read",
                     *           "refunds:write",
                     *           "sandbox:write",
                     *           "wallet:read",
                     *           "wallet:write",
                     *           "webhooks:read",
                     *           "webhooks:write",
                     *           "withdrawals:write"
                     *         ],
                     *         "mode": "sandbox",
                     *         "time": "2027-01-15T09:24:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: {
                            /**
                             * @description The caller's merchant.
                             * @example mer_0mjfk2x9q4c7h1v8z3n6t5wb
                             */
                            merchant_id: string;
                            /**
                             * @description Its name.
                             * @example Blue Heron Coffee
                             */
                            merchant_name: string;
                            /**
                             * @description The caller's key.
                             * @example key_0mjfk2x9q4c7h1v8z3n6t5wb
                             */
                            key_id: string;
                            /** @description What the caller may do. */
                            scopes: string[];
                            mode: components["schemas"]["Mode"];
                            /** @description Business time, which a sandbox can move ahead. */
                            time: components["schemas"]["Time"];
                        };
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantError403"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    revokeKey: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": Record<string, never>;
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "key_veardm81l90400q6b00mco7c",
                     *         "merchant_id": "mer_ubnbj0vo1qeb98ii9l77alrn",
                     *         "status": "revoked",
                     *         "name": "Reporting",
                     *         "scopes": [
                     *           "wallet:read"
                     *         ],
                     *         "ip_whitelist": [],
                     *         "rate_limit_per_min": 100,
                     *         "error_profile": null,
                     *         "require_signature": false,
                     *         "expires_at": null,
                     *         "created_by": "key_43lcnopod80huo1kv7p42io0",
                     *         "created_at": "2026-11-02T09:08:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["ApiKey"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["NotFoundError404"];
            409: components["responses"]["RevokeKeyError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    revokeMerchantKey: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": Record<string, never>;
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "key_ulcahifbu4eus6e4dcccg9ia",
                     *         "merchant_id": "mer_ubnbj0vo1qeb98ii9l77alrn",
                     *         "status": "revoked",
                     *         "name": "Old till",
                     *         "scopes": [
                     *           "invoices:read",
                     *           "invoices:write",
                     *           "keys:read",
                     *           "keys:write",
                     *           "matched-payments:read",
                     *           "matched-payments:write",
                     *           "offers:read",
                     *           "offers:write",
                     *           "orders:read",
                     *           "orders:write",
                     *           "payments:read",
                     *           "payments:write",
                     *           "payouts:read",
                     *           "payouts:write",
                     *           "refunds:read",
                     *           "refunds:write",
                     *           "sandbox:write",
                     *           "wallet:read",
                     *           "wallet:write",
                     *           "webhooks:read",
                     *           "webhooks:write",
                     *           "withdrawals:write"
                     *         ],
                     *         "ip_whitelist": [],
                     *         "rate_limit_per_min": 100,
                     *         "error_profile": null,
                     *         "require_signature": false,
                     *         "expires_at": null,
                     *         "created_by": "key_43lcnopod80huo1kv7p42io0",
                     *         "created_at": "2026-11-02T09:11:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["ApiKey"];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            404: components["responses"]["NotFoundError404"];
            409: components["responses"]["RevokeMerchantKeyError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    rotateKey: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "grace_seconds": 3600
                 *     }
                 */
                "application/json": components["schemas"]["Rotation"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "key_veardm81l90400q6b00mco7c",
                     *         "merchant_id": "mer_ubnbj0vo1qeb98ii9l77alrn",
                     *         "status": "active",
                     *         "name": "Reporting",
                     *         "scopes": [
                     *           "wallet:read"
                     *         ],
                     *         "ip_whitelist": [],
                     *         "rate_limit_per_min": 100,
                     *         "error_profile": null,
                     *         "require_signature": false,
                     *         "expires_at": null,
                     *         "created_by": "key_43lcnopod80huo1kv7p42io0",
                     *         "created_at": "2026-11-02T09:08:00.000Z",
                     *         "secret": "tg_sandbox_0mjfk2x9q4c7h1v8z3n6t5wb_00000000000000000000000000000000example0"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["ApiKeyWithSecret"];
                    };
                };
            };
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["NotFoundError404"];
            409: components["responses"]["RotateKeyError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    rotateMerchantKey: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "grace_seconds": 0
                 *     }
                 */
                "application/json": components["schemas"]["Rotation"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "key_s4kpaa6qj8f1e2g5pv42dgtr",
                     *         "merchant_id": "mer_ubnbj0vo1qeb98ii9l77alrn",
                     *         "status": "active",
                     *         "name": "Shop backend",
                     *         "scopes": [
                     *           "invoices:read",
                     *           "invoices:write",
                     *           "keys:read",
                     *           "keys:write",
                     *           "matched-payments:read",
                     *           "matched-payments:write",
                     *           "offers:read",
                     *           "offers:write",
                     *           "orders:read",
                     *           "orders:write",
                     *           "payments:read",
                     *           "payments:write",
                     *           "payouts:read",
                     *           "payouts:write",
                     *           "refunds:read",
                     *           "refunds:write",
                     *           "sandbox:write",
                     *           "wallet:read",
                     *           "wallet:write",
                     *           "webhooks:read",
                     *           "webhooks:write",
                     *           "withdrawals:write"
                     *         ],
                     *         "ip_whitelist": [],
                     *         "rate_limit_per_min": 600,
                     *         "error_profile": null,
                     *         "require_signature": false,
                     *         "expires_at": null,
                     *         "created_by": null,
                     *         "created_at": "2026-11-02T09:05:00.000Z",
                     *         "secret": "tg_sandbox_0mjfk2x9q4c7h1v8z3n6t5wb_00000000000000000000000000000000example0"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["ApiKeyWithSecret"];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            404: components["responses"]["NotFoundError404"];
            409: components["responses"]["RotateMerchantKeyError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    listMerchants: {
        parameters: {
            query?: {
                /** @description Continue after this position. Pass a page's `next_cursor`, or a row's `sequence`. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most rows to return. */
                limit?: components["parameters"]["Limit"];
                /** @description `desc` is newest first. A reader that must see every row uses `asc`. */
                order?: components["parameters"]["Order"];
                /** @description Only rows whose `created_at` is this time or later. Give an RFC 3339 time with its offset. A plain date, such as `2027-01-15`, means the start of that day in UTC. */
                created_after?: components["parameters"]["CreatedAfter"];
                /** @description Only rows whose `created_at` is earlier than this time, which is written as for `created_after`. The time itself is left out, so two periods that meet at it share no row. */
                created_before?: components["parameters"]["CreatedBefore"];
            };
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /**
                         * @description The `cursor` of the next page; `null` on the last.
                         * @example null
                         */
                        next_cursor: number | null;
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                        /** @description The rows. */
                        data: components["schemas"]["Merchant"][];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    createMerchant: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "Blue Heron Coffee",
                 *       "country": "TH"
                 *     }
                 */
                "application/json": {
                    name: components["schemas"]["MerchantName"];
                    /** @description ISO 3166-1 alpha-2. */
                    country?: string;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "mer_ubnbj0vo1qeb98ii9l77alrn",
                     *         "name": "Blue Heron Coffee",
                     *         "status": "active",
                     *         "country": "TH",
                     *         "fee_bps": 0,
                     *         "pay_in_assets": null,
                     *         "daily_caps": [],
                     *         "approval_thresholds": [],
                     *         "max_open_addresses": 10000,
                     *         "max_keys": 1000,
                     *         "max_deposit_addresses": 1000000,
                     *         "max_open_offers": 100000,
                     *         "max_market_share": 50,
                     *         "max_open_matches": 10000,
                     *         "max_webhook_endpoints": 16,
                     *         "rate_limit_per_min": null,
                     *         "kyc_threshold": null,
                     *         "created_at": "2026-11-02T09:01:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Merchant"];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            409: components["responses"]["IdempotentError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    getAudit: {
        parameters: {
            query?: never;
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "balanced": true,
                     *         "solvent": true,
                     *         "assets": [
                     *           {
                     *             "currency": "BNB",
                     *             "network": "BSC",
                     *             "owed": "0",
                     *             "on_chain": "0",
                     *             "shortfall": "0"
                     *           },
                     *           {
                     *             "currency": "ETH",
                     *             "network": "ARBITRUM",
                     *             "owed": "0",
                     *             "on_chain": "0",
                     *             "shortfall": "0"
                     *           },
                     *           {
                     *             "currency": "ETH",
                     *             "network": "BASE",
                     *             "owed": "0",
                     *             "on_chain": "0",
                     *             "shortfall": "0"
                     *           },
                     *           {
                     *             "currency": "ETH",
                     *             "network": "ETH",
                     *             "owed": "0",
                     *             "on_chain": "0",
                     *             "shortfall": "0"
                     *           },
                     *           {
                     *             "currency": "POL",
                     *             "network": "POLYGON",
                     *             "owed": "0",
                     *             "on_chain": "0",
                     *             "shortfall": "0"
                     *           },
                     *           {
                     *             "currency": "TRX",
                     *             "network": "TRON",
                     *             "owed": "243.575035",
                     *             "on_chain": "250",
                     *             "shortfall": "0"
                     *           },
                     *           {
                     *             "currency": "USDC",
                     *             "network": "ARBITRUM",
                     *             "owed": "0",
                     *             "on_chain": "0",
                     *             "shortfall": "0"
                     *           },
                     *           {
                     *             "currency": "USDC",
                     *             "network": "BASE",
                     *             "owed": "0",
                     *             "on_chain": "0",
                     *             "shortfall": "0"
                     *           },
                     *           {
                     *             "currency": "USDC",
                     *             "network": "BSC",
                     *             "owed": "0",
                     *             "on_chain": "0",
                     *             "shortfall": "0"
                     *           },
                     *           {
                     *             "currency": "USDC",
                     *             "network": "ETH",
                     *             "owed": "0",
                     *             "on_chain": "0",
                     *             "shortfall": "0"
                     *           },
                     *           {
                     *             "currency": "USDC",
                     *             "network": "POLYGON",
                     *             "owed": "0",
                     *             "on_chain": "0",
                     *             "shortfall": "0"
                     *           },
                     *           {
                     *             "currency": "USDT",
                     *             "network": "ARBITRUM",
                     *             "owed": "0",
                     *             "on_chain": "0",
                     *             "shortfall": "0"
                     *           },
                     *           {
                     *             "currency": "USDT",
                     *             "network": "BASE",
                     *             "owed": "0",
                     *             "on_chain": "0",
                     *             "shortfall": "0"
                     *           },
                     *           {
                     *             "currency": "USDT",
                     *             "network": "BSC",
                     *             "owed": "0",
                     *             "on_chain": "0",
                     *             "shortfall": "0"
                     *           },
                     *           {
                     *             "currency": "USDT",
                     *             "network": "ETH",
                     *             "owed": "7571.6475",
                     *             "on_chain": "7602.39",
                     *             "shortfall": "0"
                     *           },
                     *           {
                     *             "currency": "USDT",
                     *             "network": "POLYGON",
                     *             "owed": "0",
                     *             "on_chain": "0",
                     *             "shortfall": "0"
                     *           },
                     *           {
                     *             "currency": "USDT",
                     *             "network": "TRON",
                     *             "owed": "0",
                     *             "on_chain": "0",
                     *             "shortfall": "0"
                     *           }
                     *         ],
                     *         "problems": []
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: {
                            /**
                             * @description True when there are no problems.
                             * @example true
                             */
                            balanced: boolean;
                            /**
                             * @description True when the chains hold all that merchants are owed of every crypto asset. It is false if an asset is owed and its chain could not be read. A ledger can balance and not be solvent.
                             * @example true
                             */
                            solvent: boolean;
                            /** @description The solvency of each crypto asset. */
                            assets: components["schemas"]["AssetSolvency"][];
                            /**
                             * @description What does not add up, at most 100 from each check.
                             * @example []
                             */
                            problems: {
                                /**
                                 * @description The check that found it.
                                 * @example balance
                                 */
                                check: string;
                                /**
                                 * @description The merchant, if it concerns one.
                                 * @example null
                                 */
                                merchant_id: string | null;
                                /**
                                 * @description What was found, in base units.
                                 * @example USDT.ETH available is 5, but the ledger adds up to 4
                                 */
                                message: string;
                            }[];
                        };
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    getMerchant: {
        parameters: {
            query?: never;
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Merchant"];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            404: components["responses"]["NotFoundError404"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    updateMerchant: {
        parameters: {
            query?: never;
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "daily_caps": [
                 *         {
                 *           "currency": "USDT",
                 *           "network": "ETH",
                 *           "amount": "10000"
                 *         }
                 *       ]
                 *     }
                 */
                "application/json": {
                    name?: components["schemas"]["MerchantName"];
                    status?: components["schemas"]["MerchantStatus"];
                    /** @description ISO 3166-1 alpha-2. */
                    country?: string | null;
                    /** @description The fee on payments taken, in hundredths of a percent. */
                    fee_bps?: number;
                    /** @description The assets that invoices may ask for; `null` means all. */
                    pay_in_assets?: components["schemas"]["AssetInput"][] | null;
                    /** @description The most of each asset that may leave in 24 hours, fees aside. */
                    daily_caps?: components["schemas"]["AssetLimitInput"][];
                    /** @description For each asset, the largest amount that leaves without the operator's approval. */
                    approval_thresholds?: components["schemas"]["AssetLimitInput"][];
                    /** @description The most invoices that may be open at once. */
                    max_open_addresses?: number;
                    /** @description The most keys that may be active at once. */
                    max_keys?: number;
                    /** @description The most deposit addresses that the merchant may make. */
                    max_deposit_addresses?: number;
                    /** @description The most offers that may be open at once. */
                    max_open_offers?: number;
                    /** @description The percentage of a market that the merchant's open matched payments may hold. */
                    max_market_share?: number;
                    /** @description The most matched payments that the merchant may have open at once as the payer. */
                    max_open_matches?: number;
                    /** @description The most webhook endpoints that the merchant may have. */
                    max_webhook_endpoints?: number;
                    /** @description Requests a minute across all of the merchant's keys and tokens; `null` means no limit. */
                    rate_limit_per_min?: number | null;
                    /** @description Cents above which a customer needs KYC; `null` means never. */
                    kyc_threshold?: number | null;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "mer_ubnbj0vo1qeb98ii9l77alrn",
                     *         "name": "Blue Heron Coffee",
                     *         "status": "active",
                     *         "country": "TH",
                     *         "fee_bps": 100,
                     *         "pay_in_assets": null,
                     *         "daily_caps": [
                     *           {
                     *             "currency": "USDT",
                     *             "network": "ETH",
                     *             "amount": "10000"
                     *           }
                     *         ],
                     *         "approval_thresholds": [
                     *           {
                     *             "currency": "USDT",
                     *             "network": "ETH",
                     *             "amount": "500"
                     *           }
                     *         ],
                     *         "max_open_addresses": 10000,
                     *         "max_keys": 1000,
                     *         "max_deposit_addresses": 1000000,
                     *         "max_open_offers": 100000,
                     *         "max_market_share": 50,
                     *         "max_open_matches": 10000,
                     *         "max_webhook_endpoints": 16,
                     *         "rate_limit_per_min": null,
                     *         "kyc_threshold": null,
                     *         "created_at": "2026-11-02T09:01:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Merchant"];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            404: components["responses"]["UpdateMerchantError404"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    getSwitches: {
        parameters: {
            query?: never;
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "payouts_paused": false,
                     *         "refunds_paused": false,
                     *         "maintenance": false
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Switches"];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    updateSwitches: {
        parameters: {
            query?: never;
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "payouts_paused": false
                 *     }
                 */
                "application/json": components["schemas"]["SwitchChanges"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "payouts_paused": false,
                     *         "refunds_paused": false,
                     *         "maintenance": false
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Switches"];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    listOperatorActions: {
        parameters: {
            query?: {
                /** @description Continue after this position. Pass a page's `next_cursor`, or a row's `sequence`. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most rows to return. */
                limit?: components["parameters"]["Limit"];
                /** @description `desc` is newest first. A reader that must see every row uses `asc`. */
                order?: components["parameters"]["Order"];
                /** @description Only rows whose `created_at` is this time or later. Give an RFC 3339 time with its offset. A plain date, such as `2027-01-15`, means the start of that day in UTC. */
                created_after?: components["parameters"]["CreatedAfter"];
                /** @description Only rows whose `created_at` is earlier than this time, which is written as for `created_after`. The time itself is left out, so two periods that meet at it share no row. */
                created_before?: components["parameters"]["CreatedBefore"];
            };
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /**
                         * @description The `cursor` of the next page; `null` on the last.
                         * @example null
                         */
                        next_cursor: number | null;
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                        /** @description The rows. */
                        data: components["schemas"]["OperatorAction"][];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    listCustody: {
        parameters: {
            query?: never;
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /** @description The rows. */
                        data: components["schemas"]["Custody"][];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    reconcileCustody: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "network": "ETH",
                 *       "transactions": []
                 *     }
                 */
                "application/json": {
                    network: components["schemas"]["NetworkInput"];
                    /** @description Transactions from the network's `unknown_transactions`. */
                    transactions: components["schemas"]["CustodyFinding"][];
                    /** @description Kept with the operator's actions. */
                    note?: string;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "network": "ETH",
                     *         "is_halted": false
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: {
                            network: components["schemas"]["Network"];
                            /**
                             * @description Whether unknown transactions are left.
                             * @example false
                             */
                            is_halted: boolean;
                        };
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            404: components["responses"]["ReconcileCustodyError404"];
            409: components["responses"]["IdempotentError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    bookAchFlag: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": Record<string, never>;
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "flg_5po0tonrm8obmlm6dnche0ec",
                     *         "ach_return_code": "R10",
                     *         "original_trace": null,
                     *         "amount": 12000,
                     *         "payment_id": "pay_bsh41mnruqgcuga7dgfjk6q4",
                     *         "outcome": "booked",
                     *         "created_at": "2027-01-11T09:07:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["AchFlag"];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            404: components["responses"]["NotFoundError404"];
            409: components["responses"]["BookAchFlagError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    cancelAchDebits: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": Record<string, never>;
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "merchant_id": "mer_ubnbj0vo1qeb98ii9l77alrn",
                     *         "debit_count": 1,
                     *         "amount": 6000,
                     *         "has_more": false
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["CancelledAchDebits"];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            404: components["responses"]["NotFoundError404"];
            409: components["responses"]["IdempotentError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    listAchFiles: {
        parameters: {
            query?: {
                /** @description Continue after this position. Pass a page's `next_cursor`, or a row's `sequence`. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most rows to return. */
                limit?: components["parameters"]["Limit"];
                /** @description `desc` is newest first. A reader that must see every row uses `asc`. */
                order?: components["parameters"]["Order"];
                /** @description Only rows whose `created_at` is this time or later. Give an RFC 3339 time with its offset. A plain date, such as `2027-01-15`, means the start of that day in UTC. */
                created_after?: components["parameters"]["CreatedAfter"];
                /** @description Only rows whose `created_at` is earlier than this time, which is written as for `created_after`. The time itself is left out, so two periods that meet at it share no row. */
                created_before?: components["parameters"]["CreatedBefore"];
            };
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /**
                         * @description The `cursor` of the next page; `null` on the last.
                         * @example null
                         */
                        next_cursor: number | null;
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                        /** @description The rows. */
                        data: components["schemas"]["AchFile"][];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    createAchFile: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": Record<string, never>;
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "ach_92m1ug6evnpq7u9208l98luc",
                     *         "effective_date": "2027-01-12",
                     *         "entry_count": 2,
                     *         "debit_amount": 42000,
                     *         "credit_amount": 0,
                     *         "entries_waiting": 0,
                     *         "content": "101 12345678011234567892701110403B094101SANDBOX BANK           TILLGATE SANDBOX               \n5225BLUE HERON COFFE                    1123456789WEBPAYMENT         270112   1123456780000001\n627073000228000555000222     0000024000RR43RT1UJ3HC5AIEVA NOVAK             S 0123456780000002\n627073000228000555000333     00000180008IJJEAVMQT1D6O6TOM REYES             S 0123456780000003\n822500000200146000440000000420000000000000001123456789                         123456780000001\n9000001000001000000020014600044000000042000000000000000                                       \n9999999999999999999999999999999999999999999999999999999999999999999999999999999999999999999999\n9999999999999999999999999999999999999999999999999999999999999999999999999999999999999999999999\n9999999999999999999999999999999999999999999999999999999999999999999999999999999999999999999999\n9999999999999999999999999999999999999999999999999999999999999999999999999999999999999999999999\n",
                     *         "created_at": "2027-01-11T09:03:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["AchExport"];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            409: components["responses"]["IdempotentError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    getAchFile: {
        parameters: {
            query?: never;
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "ach_92m1ug6evnpq7u9208l98luc",
                     *         "effective_date": "2027-01-12",
                     *         "entry_count": 2,
                     *         "debit_amount": 42000,
                     *         "credit_amount": 0,
                     *         "entries_waiting": 1,
                     *         "content": "101 12345678011234567892701110403B094101SANDBOX BANK           TILLGATE SANDBOX               \n5225BLUE HERON COFFE                    1123456789WEBPAYMENT         270112   1123456780000001\n627073000228000555000222     0000024000RR43RT1UJ3HC5AIEVA NOVAK             S 0123456780000002\n627073000228000555000333     00000180008IJJEAVMQT1D6O6TOM REYES             S 0123456780000003\n822500000200146000440000000420000000000000001123456789                         123456780000001\n9000001000001000000020014600044000000042000000000000000                                       \n9999999999999999999999999999999999999999999999999999999999999999999999999999999999999999999999\n9999999999999999999999999999999999999999999999999999999999999999999999999999999999999999999999\n9999999999999999999999999999999999999999999999999999999999999999999999999999999999999999999999\n9999999999999999999999999999999999999999999999999999999999999999999999999999999999999999999999\n",
                     *         "created_at": "2027-01-11T09:03:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["AchExport"];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            404: components["responses"]["NotFoundError404"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    importAchReturns: {
        parameters: {
            query?: {
                /** @description Says what would happen, and changes nothing. */
                dry_run?: boolean;
            };
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/octet-stream": string;
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /** @description The rows. */
                        data: components["schemas"]["AchReturn"][];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            409: components["responses"]["IdempotentError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    listAchFlags: {
        parameters: {
            query?: {
                /** @description Only this outcome. */
                outcome?: components["schemas"]["AchReturnOutcome"];
                /** @description Continue after this position. Pass a page's `next_cursor`, or a row's `sequence`. */
                cursor?: components["parameters"]["Cursor"];
                /** @description The most rows to return. */
                limit?: components["parameters"]["Limit"];
                /** @description `desc` is newest first. A reader that must see every row uses `asc`. */
                order?: components["parameters"]["Order"];
                /** @description Only rows whose `created_at` is this time or later. Give an RFC 3339 time with its offset. A plain date, such as `2027-01-15`, means the start of that day in UTC. */
                created_after?: components["parameters"]["CreatedAfter"];
                /** @description Only rows whose `created_at` is earlier than this time, which is written as for `created_after`. The time itself is left out, so two periods that meet at it share no row. */
                created_before?: components["parameters"]["CreatedBefore"];
            };
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /**
                         * @description The number of rows in `data`.
                         * @example 1
                         */
                        data_count: number;
                        /**
                         * @description The `cursor` of the next page; `null` on the last.
                         * @example null
                         */
                        next_cursor: number | null;
                        /**
                         * @description Whether another page follows.
                         * @example false
                         */
                        has_more: boolean;
                        /** @description The rows. */
                        data: components["schemas"]["AchFlag"][];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    unbarAchAccount: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The id that the object was given when it was made. */
                id: components["parameters"]["Id"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": Record<string, never>;
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "merchant_id": "mer_ubnbj0vo1qeb98ii9l77alrn",
                     *         "ach_return_code": "R02"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["LiftedAchBar"];
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            404: components["responses"]["NotFoundError404"];
            409: components["responses"]["UnbarAchAccountError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    advanceSandboxClock: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "advance_seconds": 60
                 *     }
                 */
                "application/json": {
                    /** @description How far to move. */
                    advance_seconds: number;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "now": "2027-01-15T09:02:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: {
                            /** @description Business time after the move. */
                            now: components["schemas"]["Time"];
                        };
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            409: components["responses"]["IdempotentError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    createSandboxDeposit: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "currency": "USDT",
                 *       "network": "ETH",
                 *       "amount": "1000"
                 *     }
                 */
                "application/json": {
                    currency: components["schemas"]["CurrencyInput"];
                    network: components["schemas"]["NetworkInput"];
                    amount: components["schemas"]["AmountInput"];
                    /** @description One of your addresses. Defaults to a new one. */
                    address?: components["schemas"]["AddressInput"];
                    /**
                     * @description With `false`, the deposit has one confirmation, and gains more only from `POST /v1/sandbox/blocks`.
                     * @default true
                     */
                    confirmed?: boolean;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "dep_doph8gcgltc935jgv6sk1ol0",
                     *         "status": "confirmed",
                     *         "address": "0x0aF2ecA3144d454361C36E8b303A851b418967c4",
                     *         "currency": "USDT",
                     *         "network": "ETH",
                     *         "amount": "1000",
                     *         "tx_hash": "0x69581ef4bd9ab092575e96bf475ffd63a1ac3145cea18d9bed560c339da0b0d9",
                     *         "invoice_id": null,
                     *         "confirmations": 3,
                     *         "created_at": "2027-01-04T09:08:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Deposit"];
                    };
                };
            };
            400: components["responses"]["InvalidDestinationError400"];
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["MerchantScopedError403"];
            404: components["responses"]["CreateSandboxDepositError404"];
            409: components["responses"]["IdempotentError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["MerchantError503"];
        };
    };
    mineSandboxBlocks: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "network": "ETH",
                 *       "count": 3
                 *     }
                 */
                "application/json": {
                    network: components["schemas"]["NetworkInput"];
                    /** @description Blocks to add. */
                    count: number;
                    /**
                     * @description Blocks to replace first.
                     * @default 0
                     */
                    reorg_depth?: number;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "network": "ETH",
                     *         "height": 10
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: {
                            network: components["schemas"]["Network"];
                            /**
                             * @description The chain's height now.
                             * @example 128
                             */
                            height: number;
                        };
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            404: components["responses"]["AssetNotFoundError404"];
            409: components["responses"]["IdempotentError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    setSandboxFault: {
        parameters: {
            query?: never;
            header?: {
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "fault": "broadcast_rejected",
                 *       "times": 0
                 *     }
                 */
                "application/json": {
                    fault: components["schemas"]["Fault"];
                    /**
                     * @description How often it strikes; 0 disarms it.
                     * @default 1
                     */
                    times?: number;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "fault": "broadcast_rejected",
                     *         "times": 0
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: {
                            fault: components["schemas"]["Fault"];
                            /**
                             * @description How often it will strike.
                             * @example 1
                             */
                            times: number;
                        };
                    };
                };
            };
            401: components["responses"]["OperatorError401"];
            409: components["responses"]["IdempotentError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    getDashboard: {
        parameters: {
            query?: never;
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The dashboard. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "text/html": string;
                };
            };
            422: components["responses"]["ValidationError422"];
            500: components["responses"]["UnclassifiedError500"];
        };
    };
    getHome: {
        parameters: {
            query?: never;
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The front page. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "text/html": string;
                };
            };
            422: components["responses"]["ValidationError422"];
            500: components["responses"]["UnclassifiedError500"];
        };
    };
    getDocs: {
        parameters: {
            query?: never;
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The page, compressed if `Accept-Encoding` allows Brotli or gzip. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "text/html": string;
                };
            };
            422: components["responses"]["ValidationError422"];
            500: components["responses"]["UnclassifiedError500"];
        };
    };
    getDocsFile: {
        parameters: {
            query?: never;
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path: {
                /** @description The part of the docs. */
                folder: string;
                /** @description The file's name. */
                file: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file. Text is compressed if `Accept-Encoding` allows Brotli or gzip. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "text/html": string;
                    "text/css": string;
                    "text/javascript": string;
                    "image/png": string;
                };
            };
            404: components["responses"]["NotFoundError404"];
            422: components["responses"]["ValidationError422"];
            500: components["responses"]["UnclassifiedError500"];
        };
    };
    getHealth: {
        parameters: {
            query?: never;
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "status": "ok",
                     *         "mode": "sandbox"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Health"];
                    };
                };
            };
            422: components["responses"]["ValidationError422"];
            500: components["responses"]["UnclassifiedError500"];
        };
    };
    getMetrics: {
        parameters: {
            query?: never;
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The metrics. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            401: components["responses"]["OperatorError401"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["RateLimitedError429"];
            500: components["responses"]["CommonError500"];
            503: components["responses"]["OperatorError503"];
        };
    };
    getOpenApi: {
        parameters: {
            query?: {
                /** @description The error profile. Defaults to the server's. */
                profile?: components["schemas"]["ErrorProfile"];
            };
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description An OpenAPI 3.1 document, compressed if `Accept-Encoding` allows Brotli or gzip. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        [key: string]: unknown;
                    };
                };
            };
            422: components["responses"]["ValidationError422"];
            500: components["responses"]["UnclassifiedError500"];
        };
    };
    getPostmanCollection: {
        parameters: {
            query?: never;
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A collection in Postman's format 2.1. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        [key: string]: unknown;
                    };
                };
            };
            422: components["responses"]["ValidationError422"];
            500: components["responses"]["UnclassifiedError500"];
        };
    };
    getReadiness: {
        parameters: {
            query?: never;
            header?: {
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "status": "ok",
                     *         "mode": "sandbox"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Health"];
                    };
                };
            };
            422: components["responses"]["ValidationError422"];
            500: components["responses"]["UnclassifiedError500"];
            503: components["responses"]["ServiceUnavailableError503"];
        };
    };
    withdraw: {
        parameters: {
            query?: never;
            header?: {
                /** @description With `respond-async`, the reply comes as soon as the hold is durable. */
                Prefer?: string;
                /** @description Makes a retry safe. For 24 hours, the same key with the same parameters gets the first reply again, and with other parameters is refused. Keys are scoped to the API key. */
                "Idempotency-Key"?: string;
                /** @description Any text that makes the signatures of two equal requests in one second differ. */
                "X-CPG-Nonce"?: components["parameters"]["Nonce"];
                /** @description The shape of an error reply. Defaults to the key's `error_profile`, then the server's. */
                "Error-Profile"?: components["parameters"]["ErrorProfile"];
                /** @description The language of error messages. English, Spanish and Thai are known; anything else gets English. */
                "Accept-Language"?: components["parameters"]["AcceptLanguage"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "currency": "USDT",
                 *       "network": "ETH",
                 *       "to_address": "0x8ba1f109551bD432803012645Ac136ddd64DBA72",
                 *       "amount": "50.25"
                 *     }
                 */
                "application/json": {
                    currency: components["schemas"]["CurrencyInput"];
                    network: components["schemas"]["NetworkInput"];
                    to_address: components["schemas"]["AddressInput"];
                    amount: components["schemas"]["AmountInput"];
                    memo?: components["schemas"]["MemoInput"];
                    /** @description A repeat with this value gets the original as it now stands. Scoped to the API key, and kept for good. */
                    client_reference?: components["schemas"]["ReferenceInput"];
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Request-Id": components["headers"]["X-Request-Id"];
                    "Idempotent-Replayed": components["headers"]["Idempotent-Replayed"];
                    /** @description The requests a minute of the key, or of its merchant if that has fewer left. Sent once the key is authenticated. */
                    "X-RateLimit-Limit": number;
                    /** @description The requests left in this minute. */
                    "X-RateLimit-Remaining": number;
                    /** @description When this minute ends, in Unix seconds. */
                    "X-RateLimit-Reset": number;
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "success": true,
                     *       "message": "OK",
                     *       "data": {
                     *         "id": "wd_7n9vcpqer2og4vmkj481qfml",
                     *         "merchant_id": "mer_ubnbj0vo1qeb98ii9l77alrn",
                     *         "status": "broadcast",
                     *         "currency": "USDT",
                     *         "network": "ETH",
                     *         "amount": "50.25",
                     *         "fee": "0.5",
                     *         "to_address": "0x8ba1f109551bD432803012645Ac136ddd64DBA72",
                     *         "memo": null,
                     *         "client_reference": null,
                     *         "source_id": null,
                     *         "tx_hash": "0xaabfbc52ad69ca35a26ca6c0ecb16cd185fad89014baeff60c3140d5acd96768",
                     *         "delay_reason": null,
                     *         "failure": null,
                     *         "created_at": "2027-01-08T09:01:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        /**
                         * @description Always true.
                         * @constant
                         */
                        success: true;
                        /**
                         * @description Always `OK`.
                         * @constant
                         */
                        message: "OK";
                        /** @description The result. */
                        data: components["schemas"]["Withdrawal"];
                    };
                };
            };
            400: components["responses"]["WithdrawError400"];
            401: components["responses"]["MerchantError401"];
            403: components["responses"]["WithdrawError403"];
            404: components["responses"]["AssetNotFoundError404"];
            409: components["responses"]["WithdrawError409"];
            413: components["responses"]["PayloadTooLargeError413"];
            415: components["responses"]["UnsupportedMediaTypeError415"];
            422: components["responses"]["ValidationError422"];
            429: components["responses"]["MerchantError429"];
            500: components["responses"]["CommonError500"];
            502: components["responses"]["WithdrawError502"];
            503: components["responses"]["WithdrawError503"];
        };
    };
    onDepositConfirming: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_i9nmv80igpn438",
                 *       "sequence": 38,
                 *       "created_at": "2027-01-06T09:02:00.000Z",
                 *       "type": "deposit.confirming",
                 *       "data": {
                 *         "id": "dep_kik2ur9281bnlad9cpn748rs",
                 *         "status": "confirming",
                 *         "address": "0x011Bce71538078cF81e6aad60b6A161DDE1e5F13",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "amount": "50.25",
                 *         "tx_hash": "0x9b8efd12e0820dfecdc40474820f16270f9e3c8629b9136baec4361d98866aeb",
                 *         "invoice_id": "inv_rn68lu5sk2lv9ns2bil4vpt0",
                 *         "confirmations": 1,
                 *         "created_at": "2027-01-06T09:02:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["DepositConfirmingEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onDepositConfirmed: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_erb4dmdft9pb19",
                 *       "sequence": 19,
                 *       "created_at": "2027-01-04T09:08:00.000Z",
                 *       "type": "deposit.confirmed",
                 *       "data": {
                 *         "id": "dep_doph8gcgltc935jgv6sk1ol0",
                 *         "status": "confirmed",
                 *         "address": "0x0aF2ecA3144d454361C36E8b303A851b418967c4",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "amount": "1000",
                 *         "tx_hash": "0x69581ef4bd9ab092575e96bf475ffd63a1ac3145cea18d9bed560c339da0b0d9",
                 *         "invoice_id": null,
                 *         "confirmations": 3,
                 *         "created_at": "2027-01-04T09:08:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["DepositConfirmedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onDepositReversed: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_iplgbgahm2jo107",
                 *       "sequence": 107,
                 *       "created_at": "2027-01-06T09:17:00.000Z",
                 *       "type": "deposit.reversed",
                 *       "data": {
                 *         "id": "dep_hlro8o8kja0obpnu8kldsj0s",
                 *         "status": "reversed",
                 *         "address": "0x6b9dC84Ef45b2346F97f6dA7D72eeafE01F2Eacc",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "amount": "35",
                 *         "tx_hash": "0xf56cce778f2cf1938d4b584f715dc0390f2a5c1e17f11762771667a3a9f5da0e",
                 *         "invoice_id": "inv_eig1a9tm0iijs4p112ha0ggt",
                 *         "confirmations": 0,
                 *         "created_at": "2027-01-06T09:16:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["DepositReversedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onWithdrawalCreated: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_kbj14ko61knm67",
                 *       "sequence": 67,
                 *       "created_at": "2027-01-06T09:08:00.000Z",
                 *       "type": "withdrawal.created",
                 *       "data": {
                 *         "id": "wd_693ctbjh9042hu5ctvon7e0j",
                 *         "merchant_id": "mer_ubnbj0vo1qeb98ii9l77alrn",
                 *         "status": "pending",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "amount": "10",
                 *         "fee": "0.5",
                 *         "to_address": "0x8ba1f109551bD432803012645Ac136ddd64DBA72",
                 *         "memo": null,
                 *         "client_reference": null,
                 *         "source_id": "ref_v5hbksv0j7brrme0aej2g98o",
                 *         "tx_hash": null,
                 *         "delay_reason": null,
                 *         "failure": null,
                 *         "created_at": "2027-01-06T09:08:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["WithdrawalCreatedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onWithdrawalApproved: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_6qk26ajfc9qr137",
                 *       "sequence": 137,
                 *       "created_at": "2027-01-08T09:03:00.000Z",
                 *       "type": "withdrawal.approved",
                 *       "data": {
                 *         "id": "wd_0co4lgt16sv0c2fvue6attm1",
                 *         "merchant_id": "mer_ubnbj0vo1qeb98ii9l77alrn",
                 *         "status": "pending",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "amount": "750",
                 *         "fee": "0.5",
                 *         "to_address": "0xAb5801a7D398351b8bE11C439e05C5B3259aeC9B",
                 *         "memo": null,
                 *         "client_reference": null,
                 *         "source_id": null,
                 *         "tx_hash": null,
                 *         "delay_reason": null,
                 *         "failure": null,
                 *         "created_at": "2027-01-08T09:02:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["WithdrawalApprovedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onWithdrawalBroadcast: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_9uue2ev6d3sk85",
                 *       "sequence": 85,
                 *       "created_at": "2027-01-06T09:11:00.000Z",
                 *       "type": "withdrawal.broadcast",
                 *       "data": {
                 *         "id": "wd_693ctbjh9042hu5ctvon7e0j",
                 *         "merchant_id": "mer_ubnbj0vo1qeb98ii9l77alrn",
                 *         "status": "broadcast",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "amount": "10",
                 *         "fee": "0.5",
                 *         "to_address": "0x8ba1f109551bD432803012645Ac136ddd64DBA72",
                 *         "memo": null,
                 *         "client_reference": null,
                 *         "source_id": "ref_v5hbksv0j7brrme0aej2g98o",
                 *         "tx_hash": "0xc47302d946ef3611e7b1d004ec4b3e78037a961b0ad4018977ebb170b02074f1",
                 *         "delay_reason": null,
                 *         "failure": null,
                 *         "created_at": "2027-01-06T09:08:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["WithdrawalBroadcastEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onWithdrawalConfirmed: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_k7qi86n841m889",
                 *       "sequence": 89,
                 *       "created_at": "2027-01-06T09:12:00.000Z",
                 *       "type": "withdrawal.confirmed",
                 *       "data": {
                 *         "id": "wd_693ctbjh9042hu5ctvon7e0j",
                 *         "merchant_id": "mer_ubnbj0vo1qeb98ii9l77alrn",
                 *         "status": "confirmed",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "amount": "10",
                 *         "fee": "0.5",
                 *         "to_address": "0x8ba1f109551bD432803012645Ac136ddd64DBA72",
                 *         "memo": null,
                 *         "client_reference": null,
                 *         "source_id": "ref_v5hbksv0j7brrme0aej2g98o",
                 *         "tx_hash": "0xc47302d946ef3611e7b1d004ec4b3e78037a961b0ad4018977ebb170b02074f1",
                 *         "delay_reason": null,
                 *         "failure": null,
                 *         "created_at": "2027-01-06T09:08:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["WithdrawalConfirmedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onWithdrawalFailed: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_kpgpce9hfd7n127",
                 *       "sequence": 127,
                 *       "created_at": "2027-01-07T09:04:00.000Z",
                 *       "type": "withdrawal.failed",
                 *       "data": {
                 *         "id": "wd_o19fukj868lfstl0mate301h",
                 *         "merchant_id": "mer_ubnbj0vo1qeb98ii9l77alrn",
                 *         "status": "failed",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "amount": "900",
                 *         "fee": "0.5",
                 *         "to_address": "0x8ba1f109551bD432803012645Ac136ddd64DBA72",
                 *         "memo": null,
                 *         "client_reference": null,
                 *         "source_id": "ref_jle0rmh25oe7b8vdmhllkapu",
                 *         "tx_hash": null,
                 *         "delay_reason": null,
                 *         "failure": {
                 *           "code": "rejected_by_operator",
                 *           "message": "Wrong amount"
                 *         },
                 *         "created_at": "2027-01-07T09:03:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["WithdrawalFailedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onInvoiceCreated: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_ktu335q7ldlc35",
                 *       "sequence": 35,
                 *       "created_at": "2027-01-06T09:01:00.000Z",
                 *       "type": "invoice.created",
                 *       "data": {
                 *         "id": "inv_rn68lu5sk2lv9ns2bil4vpt0",
                 *         "status": "awaiting_deposit",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "deposit_address": "0x011Bce71538078cF81e6aad60b6A161DDE1e5F13",
                 *         "checkout_url": "https://pay.example.com/checkout/j12ke1hpuc83in16308f7rsbje",
                 *         "amount": "50.25",
                 *         "amount_received": "0",
                 *         "amount_pending": "0",
                 *         "amount_due": "50.25",
                 *         "amount_overpaid": "0",
                 *         "paid_late": false,
                 *         "fee": "0",
                 *         "amount_refunded": "0",
                 *         "underpayment_tolerance_bps": 0,
                 *         "order_id": null,
                 *         "description": "Two bags of coffee",
                 *         "redirect_url": null,
                 *         "metadata": {},
                 *         "expires_at": "2027-01-06T10:01:00.000Z",
                 *         "paid_at": null,
                 *         "created_at": "2027-01-06T09:01:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["InvoiceCreatedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onInvoiceConfirming: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_chjua5l3s53e39",
                 *       "sequence": 39,
                 *       "created_at": "2027-01-06T09:02:00.000Z",
                 *       "type": "invoice.confirming",
                 *       "data": {
                 *         "id": "inv_rn68lu5sk2lv9ns2bil4vpt0",
                 *         "status": "confirming",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "deposit_address": "0x011Bce71538078cF81e6aad60b6A161DDE1e5F13",
                 *         "checkout_url": "https://pay.example.com/checkout/j12ke1hpuc83in16308f7rsbje",
                 *         "amount": "50.25",
                 *         "amount_received": "0",
                 *         "amount_pending": "50.25",
                 *         "amount_due": "0",
                 *         "amount_overpaid": "0",
                 *         "paid_late": false,
                 *         "fee": "0",
                 *         "amount_refunded": "0",
                 *         "underpayment_tolerance_bps": 0,
                 *         "order_id": null,
                 *         "description": "Two bags of coffee",
                 *         "redirect_url": null,
                 *         "metadata": {},
                 *         "expires_at": "2027-01-06T10:01:00.000Z",
                 *         "paid_at": null,
                 *         "created_at": "2027-01-06T09:01:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["InvoiceConfirmingEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onInvoiceUnderpaid: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_ensgih9sl0hl51",
                 *       "sequence": 51,
                 *       "created_at": "2027-01-06T09:05:00.000Z",
                 *       "type": "invoice.underpaid",
                 *       "data": {
                 *         "id": "inv_u60ha5r6b6ovd7d97ukr9hu5",
                 *         "status": "underpaid",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "deposit_address": "0xf78465FeC45888FeDaa60149Fbfb98Bf32B692E5",
                 *         "checkout_url": "https://pay.example.com/checkout/3d8v5jp04a9o3k8t3of7d8hoc1",
                 *         "amount": "180",
                 *         "amount_received": "100",
                 *         "amount_pending": "0",
                 *         "amount_due": "80",
                 *         "amount_overpaid": "0",
                 *         "paid_late": false,
                 *         "fee": "1",
                 *         "amount_refunded": "0",
                 *         "underpayment_tolerance_bps": 0,
                 *         "order_id": "order-1042",
                 *         "description": "Hand grinder",
                 *         "redirect_url": null,
                 *         "metadata": {},
                 *         "expires_at": "2027-01-06T10:04:00.000Z",
                 *         "paid_at": null,
                 *         "created_at": "2027-01-06T09:04:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["InvoiceUnderpaidEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onInvoicePaid: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_5l2m3fdk5fhu43",
                 *       "sequence": 43,
                 *       "created_at": "2027-01-06T09:03:00.000Z",
                 *       "type": "invoice.paid",
                 *       "data": {
                 *         "id": "inv_rn68lu5sk2lv9ns2bil4vpt0",
                 *         "status": "paid",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "deposit_address": "0x011Bce71538078cF81e6aad60b6A161DDE1e5F13",
                 *         "checkout_url": "https://pay.example.com/checkout/j12ke1hpuc83in16308f7rsbje",
                 *         "amount": "50.25",
                 *         "amount_received": "50.25",
                 *         "amount_pending": "0",
                 *         "amount_due": "0",
                 *         "amount_overpaid": "0",
                 *         "paid_late": false,
                 *         "fee": "0.5025",
                 *         "amount_refunded": "0",
                 *         "underpayment_tolerance_bps": 0,
                 *         "order_id": null,
                 *         "description": "Two bags of coffee",
                 *         "redirect_url": null,
                 *         "metadata": {},
                 *         "expires_at": "2027-01-06T10:01:00.000Z",
                 *         "paid_at": "2027-01-06T09:03:00.000Z",
                 *         "created_at": "2027-01-06T09:01:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["InvoicePaidEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onInvoiceExpired: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_epkl2hgjjcgh111",
                 *       "sequence": 111,
                 *       "created_at": "2027-01-07T09:00:00.000Z",
                 *       "type": "invoice.expired",
                 *       "data": {
                 *         "id": "inv_eig1a9tm0iijs4p112ha0ggt",
                 *         "status": "expired",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "deposit_address": "0x6b9dC84Ef45b2346F97f6dA7D72eeafE01F2Eacc",
                 *         "checkout_url": "https://pay.example.com/checkout/7k41f2i1aue04bmqhg23nnov6g",
                 *         "amount": "35",
                 *         "amount_received": "0",
                 *         "amount_pending": "0",
                 *         "amount_due": "35",
                 *         "amount_overpaid": "0",
                 *         "paid_late": false,
                 *         "fee": "0",
                 *         "amount_refunded": "0",
                 *         "underpayment_tolerance_bps": 0,
                 *         "order_id": "order-1045",
                 *         "description": "Tasting for two",
                 *         "redirect_url": null,
                 *         "metadata": {},
                 *         "expires_at": "2027-01-06T10:15:00.000Z",
                 *         "paid_at": null,
                 *         "created_at": "2027-01-06T09:15:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["InvoiceExpiredEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onInvoiceCancelled: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_486iig79lmd997",
                 *       "sequence": 97,
                 *       "created_at": "2027-01-06T09:14:00.000Z",
                 *       "type": "invoice.cancelled",
                 *       "data": {
                 *         "id": "inv_f47etc4ga2t1t652vhlv6l5l",
                 *         "status": "cancelled",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "deposit_address": "0xCC54073e6Cf96B568e9f8f036418713A4BDbe797",
                 *         "checkout_url": "https://pay.example.com/checkout/1ggf0vb64e3rlfdm38829r4dog",
                 *         "amount": "22",
                 *         "amount_received": "0",
                 *         "amount_pending": "0",
                 *         "amount_due": "22",
                 *         "amount_overpaid": "0",
                 *         "paid_late": false,
                 *         "fee": "0",
                 *         "amount_refunded": "0",
                 *         "underpayment_tolerance_bps": 0,
                 *         "order_id": "order-1044",
                 *         "description": "Filter papers",
                 *         "redirect_url": null,
                 *         "metadata": {},
                 *         "expires_at": "2027-01-06T10:13:00.000Z",
                 *         "paid_at": null,
                 *         "created_at": "2027-01-06T09:13:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["InvoiceCancelledEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onInvoicePartiallyRefunded: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_5muifus2mpe070",
                 *       "sequence": 70,
                 *       "created_at": "2027-01-06T09:08:00.000Z",
                 *       "type": "invoice.partially_refunded",
                 *       "data": {
                 *         "id": "inv_u60ha5r6b6ovd7d97ukr9hu5",
                 *         "status": "partially_refunded",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "deposit_address": "0xf78465FeC45888FeDaa60149Fbfb98Bf32B692E5",
                 *         "checkout_url": "https://pay.example.com/checkout/3d8v5jp04a9o3k8t3of7d8hoc1",
                 *         "amount": "180",
                 *         "amount_received": "180",
                 *         "amount_pending": "0",
                 *         "amount_due": "0",
                 *         "amount_overpaid": "0",
                 *         "paid_late": false,
                 *         "fee": "1.8",
                 *         "amount_refunded": "10",
                 *         "underpayment_tolerance_bps": 0,
                 *         "order_id": "order-1042",
                 *         "description": "Hand grinder",
                 *         "redirect_url": null,
                 *         "metadata": {},
                 *         "expires_at": "2027-01-06T10:04:00.000Z",
                 *         "paid_at": "2027-01-06T09:07:00.000Z",
                 *         "created_at": "2027-01-06T09:04:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["InvoicePartiallyRefundedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onInvoiceRefunded: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_8j498fomg32f84",
                 *       "sequence": 84,
                 *       "created_at": "2027-01-06T09:11:00.000Z",
                 *       "type": "invoice.refunded",
                 *       "data": {
                 *         "id": "inv_3c8h4p6unfkcl80lvd4lch9f",
                 *         "status": "refunded",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "deposit_address": "0xcF1cdB79A9C404631f090654e38A70AfB18Ae4b8",
                 *         "checkout_url": "https://pay.example.com/checkout/sivh22pkn7a0d0qtgo56is4vtc",
                 *         "amount": "64",
                 *         "amount_received": "64",
                 *         "amount_pending": "0",
                 *         "amount_due": "0",
                 *         "amount_overpaid": "0",
                 *         "paid_late": false,
                 *         "fee": "0.64",
                 *         "amount_refunded": "63.36",
                 *         "underpayment_tolerance_bps": 0,
                 *         "order_id": "order-1043",
                 *         "description": "Pouring kettle",
                 *         "redirect_url": null,
                 *         "metadata": {},
                 *         "expires_at": "2027-01-06T10:09:00.000Z",
                 *         "paid_at": "2027-01-06T09:10:00.000Z",
                 *         "created_at": "2027-01-06T09:09:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["InvoiceRefundedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onInvoiceReversed: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_l6c8t5cmd2ce109",
                 *       "sequence": 109,
                 *       "created_at": "2027-01-06T09:17:00.000Z",
                 *       "type": "invoice.reversed",
                 *       "data": {
                 *         "id": "inv_eig1a9tm0iijs4p112ha0ggt",
                 *         "status": "awaiting_deposit",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "deposit_address": "0x6b9dC84Ef45b2346F97f6dA7D72eeafE01F2Eacc",
                 *         "checkout_url": "https://pay.example.com/checkout/7k41f2i1aue04bmqhg23nnov6g",
                 *         "amount": "35",
                 *         "amount_received": "0",
                 *         "amount_pending": "0",
                 *         "amount_due": "35",
                 *         "amount_overpaid": "0",
                 *         "paid_late": false,
                 *         "fee": "0",
                 *         "amount_refunded": "0",
                 *         "underpayment_tolerance_bps": 0,
                 *         "order_id": "order-1045",
                 *         "description": "Tasting for two",
                 *         "redirect_url": null,
                 *         "metadata": {},
                 *         "expires_at": "2027-01-06T10:15:00.000Z",
                 *         "paid_at": null,
                 *         "created_at": "2027-01-06T09:15:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["InvoiceReversedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onInvoiceUpdated: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_c8saorsgmmvl57",
                 *       "sequence": 57,
                 *       "created_at": "2027-01-06T09:06:00.000Z",
                 *       "type": "invoice.updated",
                 *       "data": {
                 *         "id": "inv_u60ha5r6b6ovd7d97ukr9hu5",
                 *         "status": "underpaid",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "deposit_address": "0xf78465FeC45888FeDaa60149Fbfb98Bf32B692E5",
                 *         "checkout_url": "https://pay.example.com/checkout/3d8v5jp04a9o3k8t3of7d8hoc1",
                 *         "amount": "180",
                 *         "amount_received": "130",
                 *         "amount_pending": "0",
                 *         "amount_due": "50",
                 *         "amount_overpaid": "0",
                 *         "paid_late": false,
                 *         "fee": "1.3",
                 *         "amount_refunded": "0",
                 *         "underpayment_tolerance_bps": 0,
                 *         "order_id": "order-1042",
                 *         "description": "Hand grinder",
                 *         "redirect_url": null,
                 *         "metadata": {},
                 *         "expires_at": "2027-01-06T10:04:00.000Z",
                 *         "paid_at": null,
                 *         "created_at": "2027-01-06T09:04:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["InvoiceUpdatedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onRefundCreated: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_ljkp2fih1btq69",
                 *       "sequence": 69,
                 *       "created_at": "2027-01-06T09:08:00.000Z",
                 *       "type": "refund.created",
                 *       "data": {
                 *         "id": "ref_v5hbksv0j7brrme0aej2g98o",
                 *         "invoice_id": "inv_u60ha5r6b6ovd7d97ukr9hu5",
                 *         "withdrawal_id": "wd_693ctbjh9042hu5ctvon7e0j",
                 *         "status": "pending",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "amount": "10",
                 *         "fee": "0.5",
                 *         "to_address": "0x8ba1f109551bD432803012645Ac136ddd64DBA72",
                 *         "memo": null,
                 *         "tx_hash": null,
                 *         "failure": null,
                 *         "created_at": "2027-01-06T09:08:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["RefundCreatedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onRefundConfirmed: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_sljqgariose193",
                 *       "sequence": 93,
                 *       "created_at": "2027-01-06T09:12:00.000Z",
                 *       "type": "refund.confirmed",
                 *       "data": {
                 *         "id": "ref_v5hbksv0j7brrme0aej2g98o",
                 *         "invoice_id": "inv_u60ha5r6b6ovd7d97ukr9hu5",
                 *         "withdrawal_id": "wd_693ctbjh9042hu5ctvon7e0j",
                 *         "status": "confirmed",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "amount": "10",
                 *         "fee": "0.5",
                 *         "to_address": "0x8ba1f109551bD432803012645Ac136ddd64DBA72",
                 *         "memo": null,
                 *         "tx_hash": "0xc47302d946ef3611e7b1d004ec4b3e78037a961b0ad4018977ebb170b02074f1",
                 *         "failure": null,
                 *         "created_at": "2027-01-06T09:08:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["RefundConfirmedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onRefundFailed: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_e2s5lpvltlbh128",
                 *       "sequence": 128,
                 *       "created_at": "2027-01-07T09:04:00.000Z",
                 *       "type": "refund.failed",
                 *       "data": {
                 *         "id": "ref_jle0rmh25oe7b8vdmhllkapu",
                 *         "invoice_id": "inv_i0ljceu39hh2t5ovhkal76uu",
                 *         "withdrawal_id": "wd_o19fukj868lfstl0mate301h",
                 *         "status": "failed",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "amount": "900",
                 *         "fee": "0.5",
                 *         "to_address": "0x8ba1f109551bD432803012645Ac136ddd64DBA72",
                 *         "memo": null,
                 *         "tx_hash": null,
                 *         "failure": {
                 *           "code": "rejected_by_operator",
                 *           "message": "Wrong amount"
                 *         },
                 *         "created_at": "2027-01-07T09:03:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["RefundFailedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onPayoutCreated: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_tubj2o7thvs1152",
                 *       "sequence": 152,
                 *       "created_at": "2027-01-08T09:08:00.000Z",
                 *       "type": "payout.created",
                 *       "data": {
                 *         "id": "po_v8rkathdmv435f0ksbo2172h",
                 *         "status": "pending",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "amount": "50.25",
                 *         "fee": "0.5",
                 *         "order_id": null,
                 *         "recipients": [
                 *           {
                 *             "withdrawal_id": "wd_rs1nhhk9hhftlfe2qbia4n72",
                 *             "status": "pending",
                 *             "to_address": "0x8ba1f109551bD432803012645Ac136ddd64DBA72",
                 *             "amount": "50.25",
                 *             "fee": "0.5",
                 *             "memo": null,
                 *             "tx_hash": null,
                 *             "failure": null
                 *           }
                 *         ],
                 *         "created_at": "2027-01-08T09:08:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["PayoutCreatedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onPayoutApproved: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_ta92l9m2sm09188",
                 *       "sequence": 188,
                 *       "created_at": "2027-01-08T09:13:00.000Z",
                 *       "type": "payout.approved",
                 *       "data": {
                 *         "id": "po_u5dmjt0unkkqnn328bejcrd3",
                 *         "status": "pending",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "amount": "650",
                 *         "fee": "1",
                 *         "order_id": "growers-02",
                 *         "recipients": [
                 *           {
                 *             "withdrawal_id": "wd_iliddtjf7fd44i0ejhnb1gs3",
                 *             "status": "pending",
                 *             "to_address": "0x8ba1f109551bD432803012645Ac136ddd64DBA72",
                 *             "amount": "400",
                 *             "fee": "0.5",
                 *             "memo": null,
                 *             "tx_hash": null,
                 *             "failure": null
                 *           },
                 *           {
                 *             "withdrawal_id": "wd_31rtslivo3k5rv7d7f8fpivr",
                 *             "status": "pending",
                 *             "to_address": "0xAb5801a7D398351b8bE11C439e05C5B3259aeC9B",
                 *             "amount": "250",
                 *             "fee": "0.5",
                 *             "memo": null,
                 *             "tx_hash": null,
                 *             "failure": null
                 *           }
                 *         ],
                 *         "created_at": "2027-01-08T09:12:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["PayoutApprovedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onPayoutConfirmed: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_m1q1p974j6dn164",
                 *       "sequence": 164,
                 *       "created_at": "2027-01-08T09:09:00.000Z",
                 *       "type": "payout.confirmed",
                 *       "data": {
                 *         "id": "po_v8rkathdmv435f0ksbo2172h",
                 *         "status": "confirmed",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "amount": "50.25",
                 *         "fee": "0.5",
                 *         "order_id": null,
                 *         "recipients": [
                 *           {
                 *             "withdrawal_id": "wd_rs1nhhk9hhftlfe2qbia4n72",
                 *             "status": "confirmed",
                 *             "to_address": "0x8ba1f109551bD432803012645Ac136ddd64DBA72",
                 *             "amount": "50.25",
                 *             "fee": "0.5",
                 *             "memo": null,
                 *             "tx_hash": "0x6cdfecc3da9730028e717dfbb5142ec01a3d69b7764619bb7f32e0774e374638",
                 *             "failure": null
                 *           }
                 *         ],
                 *         "created_at": "2027-01-08T09:08:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["PayoutConfirmedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onPayoutPartiallyFailed: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_4dcrmdfek1ao195",
                 *       "sequence": 195,
                 *       "created_at": "2027-01-08T09:15:00.000Z",
                 *       "type": "payout.partially_failed",
                 *       "data": {
                 *         "id": "po_u5dmjt0unkkqnn328bejcrd3",
                 *         "status": "partially_failed",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "amount": "650",
                 *         "fee": "1",
                 *         "order_id": "growers-02",
                 *         "recipients": [
                 *           {
                 *             "withdrawal_id": "wd_iliddtjf7fd44i0ejhnb1gs3",
                 *             "status": "failed",
                 *             "to_address": "0x8ba1f109551bD432803012645Ac136ddd64DBA72",
                 *             "amount": "400",
                 *             "fee": "0.5",
                 *             "memo": null,
                 *             "tx_hash": null,
                 *             "failure": {
                 *               "code": "broadcast_rejected",
                 *               "message": "The transfer failed simulation"
                 *             }
                 *           },
                 *           {
                 *             "withdrawal_id": "wd_31rtslivo3k5rv7d7f8fpivr",
                 *             "status": "confirmed",
                 *             "to_address": "0xAb5801a7D398351b8bE11C439e05C5B3259aeC9B",
                 *             "amount": "250",
                 *             "fee": "0.5",
                 *             "memo": null,
                 *             "tx_hash": "0x636d951fd8eb4b21479f85de1196087b3e427bf20fd3b2b1a70008af46e00af7",
                 *             "failure": null
                 *           }
                 *         ],
                 *         "created_at": "2027-01-08T09:12:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["PayoutPartiallyFailedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onPayoutFailed: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_5hi2o7dj28lh177",
                 *       "sequence": 177,
                 *       "created_at": "2027-01-08T09:11:00.000Z",
                 *       "type": "payout.failed",
                 *       "data": {
                 *         "id": "po_ooamo7fip5k60vosn2gs9kvv",
                 *         "status": "failed",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "amount": "650",
                 *         "fee": "1",
                 *         "order_id": "growers-01",
                 *         "recipients": [
                 *           {
                 *             "withdrawal_id": "wd_705hfpoptr4cuo6hm3e27i3d",
                 *             "status": "failed",
                 *             "to_address": "0x8ba1f109551bD432803012645Ac136ddd64DBA72",
                 *             "amount": "400",
                 *             "fee": "0.5",
                 *             "memo": null,
                 *             "tx_hash": null,
                 *             "failure": {
                 *               "code": "rejected_by_operator",
                 *               "message": "Sent twice"
                 *             }
                 *           },
                 *           {
                 *             "withdrawal_id": "wd_4ncf8kt85ah7olfohr6a2bs5",
                 *             "status": "failed",
                 *             "to_address": "0xAb5801a7D398351b8bE11C439e05C5B3259aeC9B",
                 *             "amount": "250",
                 *             "fee": "0.5",
                 *             "memo": null,
                 *             "tx_hash": null,
                 *             "failure": {
                 *               "code": "rejected_by_operator",
                 *               "message": "Sent twice"
                 *             }
                 *           }
                 *         ],
                 *         "created_at": "2027-01-08T09:10:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["PayoutFailedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onOrderCreated: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_vcbfie3ccf6r346",
                 *       "sequence": 346,
                 *       "created_at": "2027-01-14T09:01:00.000Z",
                 *       "type": "order.created",
                 *       "data": {
                 *         "id": "ord_hh0d2p2erb4f8dua8bq3l2i7",
                 *         "status": "pending",
                 *         "provider": "sandbox_bulk",
                 *         "amount": 65000,
                 *         "amount_delivered": 0,
                 *         "target_address": "TMVQGm1qAQYVdetCeGRRkTWYYrLXuHK2HC",
                 *         "duration_seconds": 3600,
                 *         "max_price_sun": null,
                 *         "price_sun": 45,
                 *         "cost": "2.925",
                 *         "tx_hash": null,
                 *         "failure": null,
                 *         "created_at": "2027-01-14T09:01:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["OrderCreatedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onOrderFilled: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_uj5f67sbk071349",
                 *       "sequence": 349,
                 *       "created_at": "2027-01-14T09:01:00.000Z",
                 *       "type": "order.filled",
                 *       "data": {
                 *         "id": "ord_hh0d2p2erb4f8dua8bq3l2i7",
                 *         "status": "filled",
                 *         "provider": "sandbox_bulk",
                 *         "amount": 65000,
                 *         "amount_delivered": 65000,
                 *         "target_address": "TMVQGm1qAQYVdetCeGRRkTWYYrLXuHK2HC",
                 *         "duration_seconds": 3600,
                 *         "max_price_sun": null,
                 *         "price_sun": 45,
                 *         "cost": "2.925",
                 *         "tx_hash": "f216bbf144296e002fbfdfd92fd5725f4822eac6fe27b21efd6b8edc5edab8fe",
                 *         "failure": null,
                 *         "created_at": "2027-01-14T09:01:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["OrderFilledEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onOrderFailed: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_k8nfoj51gu23360",
                 *       "sequence": 360,
                 *       "created_at": "2027-01-14T09:03:00.000Z",
                 *       "type": "order.failed",
                 *       "data": {
                 *         "id": "ord_7sbktmv0oammqm4ingmqifmu",
                 *         "status": "failed",
                 *         "provider": "sandbox_bulk",
                 *         "amount": 77777,
                 *         "amount_delivered": 0,
                 *         "target_address": "TMVQGm1qAQYVdetCeGRRkTWYYrLXuHK2HC",
                 *         "duration_seconds": 3600,
                 *         "max_price_sun": null,
                 *         "price_sun": 45,
                 *         "cost": "0",
                 *         "tx_hash": null,
                 *         "failure": {
                 *           "code": "not_delivered",
                 *           "message": "The operator found that nothing was delivered"
                 *         },
                 *         "created_at": "2027-01-14T09:02:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["OrderFailedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onOfferCreated: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_sl35pdlnq8dr315",
                 *       "sequence": 315,
                 *       "created_at": "2027-01-12T09:12:00.000Z",
                 *       "type": "offer.created",
                 *       "data": {
                 *         "id": "ofr_dqa6juf77oori7betm9m1oep",
                 *         "status": "open",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "amount": "20",
                 *         "remaining": "20",
                 *         "reserved": "0",
                 *         "sold": "0",
                 *         "fiat_currency": "THB",
                 *         "rate": "35",
                 *         "min_fill": "0",
                 *         "pay_to": {
                 *           "type": "promptpay",
                 *           "id": "0812345678"
                 *         },
                 *         "created_at": "2027-01-12T09:12:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["OfferCreatedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onOfferFilled: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_94diq19l44ml319",
                 *       "sequence": 319,
                 *       "created_at": "2027-01-12T09:14:00.000Z",
                 *       "type": "offer.filled",
                 *       "data": {
                 *         "id": "ofr_dqa6juf77oori7betm9m1oep",
                 *         "status": "filled",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "amount": "20",
                 *         "remaining": "0",
                 *         "reserved": "0",
                 *         "sold": "20",
                 *         "fiat_currency": "THB",
                 *         "rate": "35",
                 *         "min_fill": "0",
                 *         "pay_to": {
                 *           "type": "promptpay",
                 *           "id": "0812345678"
                 *         },
                 *         "created_at": "2027-01-12T09:12:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["OfferFilledEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onOfferCancelled: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_8kge9gscopp2334",
                 *       "sequence": 334,
                 *       "created_at": "2027-01-12T09:19:00.000Z",
                 *       "type": "offer.cancelled",
                 *       "data": {
                 *         "id": "ofr_7iq6f476d6cgkvuv811vave6",
                 *         "status": "cancelled",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "amount": "50",
                 *         "remaining": "0",
                 *         "reserved": "0",
                 *         "sold": "0",
                 *         "fiat_currency": "THB",
                 *         "rate": "37",
                 *         "min_fill": "0",
                 *         "pay_to": {
                 *           "type": "promptpay",
                 *           "id": "0812345678"
                 *         },
                 *         "created_at": "2027-01-12T09:18:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["OfferCancelledEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onMatchedPaymentCreated: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_uq66rrvu60gk300",
                 *       "sequence": 300,
                 *       "created_at": "2027-01-12T09:03:00.000Z",
                 *       "type": "matched_payment.created",
                 *       "data": {
                 *         "id": "mpay_a7erci4g3h3dls5d6u4a7lcu",
                 *         "status": "matched",
                 *         "role": "merchant",
                 *         "fiat_amount": "350",
                 *         "fiat_currency": "THB",
                 *         "rate": "35",
                 *         "amount": "10",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "pay_to": {
                 *           "type": "promptpay",
                 *           "id": "0812345678"
                 *         },
                 *         "qr_payload": null,
                 *         "order_id": null,
                 *         "offer_id": null,
                 *         "resolution": null,
                 *         "expires_at": "2027-01-12T09:33:00.000Z",
                 *         "paid_at": null,
                 *         "disputed_at": null,
                 *         "created_at": "2027-01-12T09:03:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["MatchedPaymentCreatedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onMatchedPaymentPaid: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_pu8doc9uigpp301",
                 *       "sequence": 301,
                 *       "created_at": "2027-01-12T09:04:00.000Z",
                 *       "type": "matched_payment.paid",
                 *       "data": {
                 *         "id": "mpay_a7erci4g3h3dls5d6u4a7lcu",
                 *         "status": "paid",
                 *         "role": "merchant",
                 *         "fiat_amount": "350",
                 *         "fiat_currency": "THB",
                 *         "rate": "35",
                 *         "amount": "10",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "pay_to": {
                 *           "type": "promptpay",
                 *           "id": "0812345678"
                 *         },
                 *         "qr_payload": null,
                 *         "order_id": null,
                 *         "offer_id": null,
                 *         "resolution": null,
                 *         "expires_at": "2027-01-12T09:33:00.000Z",
                 *         "paid_at": "2027-01-12T09:04:00.000Z",
                 *         "disputed_at": null,
                 *         "created_at": "2027-01-12T09:03:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["MatchedPaymentPaidEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onMatchedPaymentDisputed: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_m2bijaifo63t302",
                 *       "sequence": 302,
                 *       "created_at": "2027-01-12T09:05:00.000Z",
                 *       "type": "matched_payment.disputed",
                 *       "data": {
                 *         "id": "mpay_a7erci4g3h3dls5d6u4a7lcu",
                 *         "status": "paid",
                 *         "role": "merchant",
                 *         "fiat_amount": "350",
                 *         "fiat_currency": "THB",
                 *         "rate": "35",
                 *         "amount": "10",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "pay_to": {
                 *           "type": "promptpay",
                 *           "id": "0812345678"
                 *         },
                 *         "qr_payload": null,
                 *         "order_id": null,
                 *         "offer_id": null,
                 *         "resolution": null,
                 *         "expires_at": "2027-01-12T09:33:00.000Z",
                 *         "paid_at": "2027-01-12T09:04:00.000Z",
                 *         "disputed_at": "2027-01-12T09:05:00.000Z",
                 *         "created_at": "2027-01-12T09:03:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["MatchedPaymentDisputedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onMatchedPaymentCompleted: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_0dn9m59acg6u304",
                 *       "sequence": 304,
                 *       "created_at": "2027-01-12T09:06:00.000Z",
                 *       "type": "matched_payment.completed",
                 *       "data": {
                 *         "id": "mpay_a7erci4g3h3dls5d6u4a7lcu",
                 *         "status": "completed",
                 *         "role": "merchant",
                 *         "fiat_amount": "350",
                 *         "fiat_currency": "THB",
                 *         "rate": "35",
                 *         "amount": "10",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "pay_to": {
                 *           "type": "promptpay",
                 *           "id": "0812345678"
                 *         },
                 *         "qr_payload": null,
                 *         "order_id": null,
                 *         "offer_id": null,
                 *         "resolution": "The bank slip shows the transfer",
                 *         "expires_at": "2027-01-12T09:33:00.000Z",
                 *         "paid_at": "2027-01-12T09:04:00.000Z",
                 *         "disputed_at": "2027-01-12T09:05:00.000Z",
                 *         "created_at": "2027-01-12T09:03:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["MatchedPaymentCompletedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onMatchedPaymentCancelled: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_lkqegpjq1blh307",
                 *       "sequence": 307,
                 *       "created_at": "2027-01-12T09:08:00.000Z",
                 *       "type": "matched_payment.cancelled",
                 *       "data": {
                 *         "id": "mpay_g535dgcquj75joaj38bb8h4o",
                 *         "status": "cancelled",
                 *         "role": "merchant",
                 *         "fiat_amount": "350",
                 *         "fiat_currency": "THB",
                 *         "rate": "35",
                 *         "amount": "10",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "pay_to": {
                 *           "type": "promptpay",
                 *           "id": "0812345678"
                 *         },
                 *         "qr_payload": "00020101021229370016A000000677010111011300668123456785802TH53037645406350.00630412CC",
                 *         "order_id": null,
                 *         "offer_id": null,
                 *         "resolution": null,
                 *         "expires_at": "2027-01-12T09:37:00.000Z",
                 *         "paid_at": null,
                 *         "disputed_at": null,
                 *         "created_at": "2027-01-12T09:07:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["MatchedPaymentCancelledEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onMatchedPaymentExpired: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_ghn698pbdb7o343",
                 *       "sequence": 343,
                 *       "created_at": "2027-01-14T09:00:00.000Z",
                 *       "type": "matched_payment.expired",
                 *       "data": {
                 *         "id": "mpay_prd3qnhebmbrtrrhfjr7r26l",
                 *         "status": "expired",
                 *         "role": "merchant",
                 *         "fiat_amount": "525",
                 *         "fiat_currency": "THB",
                 *         "rate": "35",
                 *         "amount": "15",
                 *         "currency": "USDT",
                 *         "network": "ETH",
                 *         "pay_to": {
                 *           "type": "promptpay",
                 *           "id": "0812345678"
                 *         },
                 *         "qr_payload": null,
                 *         "order_id": null,
                 *         "offer_id": null,
                 *         "resolution": null,
                 *         "expires_at": "2027-01-12T09:41:00.000Z",
                 *         "paid_at": null,
                 *         "disputed_at": null,
                 *         "created_at": "2027-01-12T09:11:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["MatchedPaymentExpiredEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onPaymentCreated: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_sioii4hd3qtb8",
                 *       "sequence": 8,
                 *       "created_at": "2026-11-02T09:24:00.000Z",
                 *       "type": "payment.created",
                 *       "data": {
                 *         "id": "pay_bsh41mnruqgcuga7dgfjk6q4",
                 *         "sequence": 7,
                 *         "status": "processing",
                 *         "amount": 12000,
                 *         "currency": "USD",
                 *         "fee": 120,
                 *         "amount_refunded": 0,
                 *         "customer_id": "cus_fcomv5ik04iuevpnojulef96",
                 *         "customer_email": "omar@example.com",
                 *         "method": {
                 *           "type": "ach",
                 *           "routing_number": "073000228",
                 *           "last4": "0111",
                 *           "account_type": "checking",
                 *           "holder_name": "Omar Haddad"
                 *         },
                 *         "checkout_url": null,
                 *         "next_action": null,
                 *         "failure": null,
                 *         "description": "Wholesale beans",
                 *         "order_id": null,
                 *         "redirect_url": null,
                 *         "metadata": {},
                 *         "settles_at": "2026-11-04T09:24:00.000Z",
                 *         "created_at": "2026-11-02T09:24:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["PaymentCreatedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onPaymentProcessing: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_3q3s5dfhagbl9",
                 *       "sequence": 9,
                 *       "created_at": "2026-11-02T09:24:00.000Z",
                 *       "type": "payment.processing",
                 *       "data": {
                 *         "id": "pay_bsh41mnruqgcuga7dgfjk6q4",
                 *         "sequence": 7,
                 *         "status": "processing",
                 *         "amount": 12000,
                 *         "currency": "USD",
                 *         "fee": 120,
                 *         "amount_refunded": 0,
                 *         "customer_id": "cus_fcomv5ik04iuevpnojulef96",
                 *         "customer_email": "omar@example.com",
                 *         "method": {
                 *           "type": "ach",
                 *           "routing_number": "073000228",
                 *           "last4": "0111",
                 *           "account_type": "checking",
                 *           "holder_name": "Omar Haddad"
                 *         },
                 *         "checkout_url": null,
                 *         "next_action": null,
                 *         "failure": null,
                 *         "description": "Wholesale beans",
                 *         "order_id": null,
                 *         "redirect_url": null,
                 *         "metadata": {},
                 *         "settles_at": "2026-11-04T09:24:00.000Z",
                 *         "created_at": "2026-11-02T09:24:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["PaymentProcessingEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onPaymentActionRequired: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_0g8m954agvc4424",
                 *       "sequence": 424,
                 *       "created_at": "2027-01-15T09:16:00.000Z",
                 *       "type": "payment.action_required",
                 *       "data": {
                 *         "id": "pay_ds531fgr38rab0sv3r4sc3sv",
                 *         "sequence": 419,
                 *         "status": "requires_method",
                 *         "amount": 2900,
                 *         "currency": "USD",
                 *         "fee": 29,
                 *         "amount_refunded": 0,
                 *         "customer_id": "cus_ud2prrfpfb5c8am662ktf7mg",
                 *         "customer_email": "ana@example.com",
                 *         "method": {
                 *           "type": "card"
                 *         },
                 *         "checkout_url": "https://pay.example.com/checkout/e4mo5g9ijhlti4qqkh0le3efi4k94b18",
                 *         "next_action": {
                 *           "type": "three_d_secure",
                 *           "url": "https://pay.example.com/checkout/e4mo5g9ijhlti4qqkh0le3efi4k94b18",
                 *           "creq": null
                 *         },
                 *         "failure": null,
                 *         "description": "Gift box",
                 *         "order_id": null,
                 *         "redirect_url": null,
                 *         "metadata": {},
                 *         "settles_at": null,
                 *         "created_at": "2027-01-15T09:15:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["PaymentActionRequiredEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onPaymentAttemptFailed: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_hdo3db7qor4d422",
                 *       "sequence": 422,
                 *       "created_at": "2027-01-15T09:15:00.000Z",
                 *       "type": "payment.attempt_failed",
                 *       "data": {
                 *         "id": "pay_ds531fgr38rab0sv3r4sc3sv",
                 *         "sequence": 419,
                 *         "status": "requires_method",
                 *         "amount": 2900,
                 *         "currency": "USD",
                 *         "fee": 29,
                 *         "amount_refunded": 0,
                 *         "customer_id": "cus_ud2prrfpfb5c8am662ktf7mg",
                 *         "customer_email": "ana@example.com",
                 *         "method": {
                 *           "type": "card"
                 *         },
                 *         "checkout_url": "https://pay.example.com/checkout/e4mo5g9ijhlti4qqkh0le3efi4k94b18",
                 *         "next_action": null,
                 *         "failure": {
                 *           "code": "card_declined",
                 *           "ach_return_code": null
                 *         },
                 *         "description": "Gift box",
                 *         "order_id": null,
                 *         "redirect_url": null,
                 *         "metadata": {},
                 *         "settles_at": null,
                 *         "created_at": "2027-01-15T09:15:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["PaymentAttemptFailedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onPaymentSucceeded: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_tfrfbo21887e12",
                 *       "sequence": 12,
                 *       "created_at": "2027-01-04T09:00:00.000Z",
                 *       "type": "payment.succeeded",
                 *       "data": {
                 *         "id": "pay_bsh41mnruqgcuga7dgfjk6q4",
                 *         "sequence": 7,
                 *         "status": "succeeded",
                 *         "amount": 12000,
                 *         "currency": "USD",
                 *         "fee": 120,
                 *         "amount_refunded": 0,
                 *         "customer_id": "cus_fcomv5ik04iuevpnojulef96",
                 *         "customer_email": "omar@example.com",
                 *         "method": {
                 *           "type": "ach",
                 *           "routing_number": "073000228",
                 *           "last4": "0111",
                 *           "account_type": "checking",
                 *           "holder_name": "Omar Haddad"
                 *         },
                 *         "checkout_url": null,
                 *         "next_action": null,
                 *         "failure": null,
                 *         "description": "Wholesale beans",
                 *         "order_id": null,
                 *         "redirect_url": null,
                 *         "metadata": {},
                 *         "settles_at": "2026-11-04T09:24:00.000Z",
                 *         "created_at": "2026-11-02T09:24:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["PaymentSucceededEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onPaymentFailed: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_6p2v9cde7uht240",
                 *       "sequence": 240,
                 *       "created_at": "2027-01-09T09:10:00.000Z",
                 *       "type": "payment.failed",
                 *       "data": {
                 *         "id": "pay_6i8vfokcl2q5tdc1fe8uarbk",
                 *         "sequence": 237,
                 *         "status": "failed",
                 *         "amount": 3200,
                 *         "currency": "USD",
                 *         "fee": 32,
                 *         "amount_refunded": 0,
                 *         "customer_id": "cus_mgnhdsorjun9c7q8ldj3d30v",
                 *         "customer_email": "sam@example.com",
                 *         "method": {
                 *           "type": "card"
                 *         },
                 *         "checkout_url": null,
                 *         "next_action": null,
                 *         "failure": {
                 *           "code": "card_declined",
                 *           "ach_return_code": null
                 *         },
                 *         "description": null,
                 *         "order_id": null,
                 *         "redirect_url": null,
                 *         "metadata": {},
                 *         "settles_at": null,
                 *         "created_at": "2027-01-09T09:10:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["PaymentFailedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onPaymentCancelled: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_3e3icq0or1sr223",
                 *       "sequence": 223,
                 *       "created_at": "2027-01-09T09:08:00.000Z",
                 *       "type": "payment.cancelled",
                 *       "data": {
                 *         "id": "pay_himqgb2jerrbvn5b0sv58rue",
                 *         "sequence": 221,
                 *         "status": "cancelled",
                 *         "amount": 1800,
                 *         "currency": "USD",
                 *         "fee": 18,
                 *         "amount_refunded": 0,
                 *         "customer_id": "cus_st805vatq3gjo1osujjm3iug",
                 *         "customer_email": "li@example.com",
                 *         "method": null,
                 *         "checkout_url": "https://pay.example.com/checkout/ts09voamaq8o07eni4l37r8nhet1aioe",
                 *         "next_action": null,
                 *         "failure": null,
                 *         "description": "Gift card",
                 *         "order_id": null,
                 *         "redirect_url": null,
                 *         "metadata": {},
                 *         "settles_at": null,
                 *         "created_at": "2027-01-09T09:07:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["PaymentCancelledEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onPaymentRefunded: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_0muqao44bjg9208",
                 *       "sequence": 208,
                 *       "created_at": "2027-01-09T09:03:00.000Z",
                 *       "type": "payment.refunded",
                 *       "data": {
                 *         "id": "pay_3assteq33kveabrs4v202f0m",
                 *         "sequence": 197,
                 *         "status": "partially_refunded",
                 *         "amount": 5000,
                 *         "currency": "USD",
                 *         "fee": 50,
                 *         "amount_refunded": 1500,
                 *         "customer_id": "cus_0cgvn2ia1cfid6pojqvq4gld",
                 *         "customer_email": "jane@example.com",
                 *         "method": {
                 *           "type": "card"
                 *         },
                 *         "checkout_url": null,
                 *         "next_action": null,
                 *         "failure": null,
                 *         "description": null,
                 *         "order_id": null,
                 *         "redirect_url": null,
                 *         "metadata": {},
                 *         "settles_at": "2027-01-09T09:02:00.000Z",
                 *         "created_at": "2027-01-09T09:02:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["PaymentRefundedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onPaymentChargedBack: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_kl38k0321ohl249",
                 *       "sequence": 249,
                 *       "created_at": "2027-01-09T09:11:00.000Z",
                 *       "type": "payment.charged_back",
                 *       "data": {
                 *         "id": "pay_7o9lagk5ehtaam2lbdk3o7u5",
                 *         "sequence": 242,
                 *         "status": "charged_back",
                 *         "amount": 4500,
                 *         "currency": "USD",
                 *         "fee": 45,
                 *         "amount_refunded": 0,
                 *         "customer_id": "cus_ud2prrfpfb5c8am662ktf7mg",
                 *         "customer_email": "ana@example.com",
                 *         "method": {
                 *           "type": "card"
                 *         },
                 *         "checkout_url": null,
                 *         "next_action": null,
                 *         "failure": {
                 *           "code": "chargeback",
                 *           "ach_return_code": null
                 *         },
                 *         "description": "Three bags of coffee",
                 *         "order_id": null,
                 *         "redirect_url": null,
                 *         "metadata": {},
                 *         "settles_at": "2027-01-09T09:11:00.000Z",
                 *         "created_at": "2027-01-09T09:11:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["PaymentChargedBackEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onPaymentChargebackWon: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_9m8fa8rfrn51251",
                 *       "sequence": 251,
                 *       "created_at": "2027-01-09T09:11:00.000Z",
                 *       "type": "payment.chargeback_won",
                 *       "data": {
                 *         "id": "pay_7o9lagk5ehtaam2lbdk3o7u5",
                 *         "sequence": 242,
                 *         "status": "succeeded",
                 *         "amount": 4500,
                 *         "currency": "USD",
                 *         "fee": 45,
                 *         "amount_refunded": 0,
                 *         "customer_id": "cus_ud2prrfpfb5c8am662ktf7mg",
                 *         "customer_email": "ana@example.com",
                 *         "method": {
                 *           "type": "card"
                 *         },
                 *         "checkout_url": null,
                 *         "next_action": null,
                 *         "failure": null,
                 *         "description": "Three bags of coffee",
                 *         "order_id": null,
                 *         "redirect_url": null,
                 *         "metadata": {},
                 *         "settles_at": "2027-01-09T09:11:00.000Z",
                 *         "created_at": "2027-01-09T09:11:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["PaymentChargebackWonEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onAchReturned: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_q4hiodlrgv10284",
                 *       "sequence": 284,
                 *       "created_at": "2027-01-11T09:04:00.000Z",
                 *       "type": "ach.returned",
                 *       "data": {
                 *         "id": "pay_2goskqf9vrr43rt1uj3hc5ai",
                 *         "sequence": 276,
                 *         "status": "returned",
                 *         "amount": 24000,
                 *         "currency": "USD",
                 *         "fee": 240,
                 *         "amount_refunded": 0,
                 *         "customer_id": "cus_6v8k4f1t7jvp2b3svu6lui7l",
                 *         "customer_email": "eva@example.com",
                 *         "method": {
                 *           "type": "ach",
                 *           "routing_number": "073000228",
                 *           "last4": "0222",
                 *           "account_type": "checking",
                 *           "holder_name": "Eva Novak"
                 *         },
                 *         "checkout_url": null,
                 *         "next_action": null,
                 *         "failure": {
                 *           "code": "ach_account_closed",
                 *           "ach_return_code": "R02"
                 *         },
                 *         "description": "Wholesale beans",
                 *         "order_id": null,
                 *         "redirect_url": null,
                 *         "metadata": {},
                 *         "settles_at": null,
                 *         "created_at": "2027-01-11T09:01:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["AchReturnedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onPaymentRefundCreated: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_6uhebbnde0jh205",
                 *       "sequence": 205,
                 *       "created_at": "2027-01-09T09:03:00.000Z",
                 *       "type": "payment_refund.created",
                 *       "data": {
                 *         "id": "prf_hvtifsk7iu1k4lf03hr3gpin",
                 *         "payment_id": "pay_3assteq33kveabrs4v202f0m",
                 *         "status": "processing",
                 *         "amount": 1500,
                 *         "failure": null,
                 *         "created_at": "2027-01-09T09:03:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["PaymentRefundCreatedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onPaymentRefundSucceeded: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_5dep01htluc7207",
                 *       "sequence": 207,
                 *       "created_at": "2027-01-09T09:03:00.000Z",
                 *       "type": "payment_refund.succeeded",
                 *       "data": {
                 *         "id": "prf_hvtifsk7iu1k4lf03hr3gpin",
                 *         "payment_id": "pay_3assteq33kveabrs4v202f0m",
                 *         "status": "succeeded",
                 *         "amount": 1500,
                 *         "failure": null,
                 *         "created_at": "2027-01-09T09:03:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["PaymentRefundSucceededEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onPaymentRefundFailed: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_3m2j294ja070213",
                 *       "sequence": 213,
                 *       "created_at": "2027-01-09T09:04:00.000Z",
                 *       "type": "payment_refund.failed",
                 *       "data": {
                 *         "id": "prf_a6q58tr4jf4pnnfsrtetj1nb",
                 *         "payment_id": "pay_3assteq33kveabrs4v202f0m",
                 *         "status": "failed",
                 *         "amount": 500,
                 *         "failure": {
                 *           "code": "processor_unavailable",
                 *           "ach_return_code": null
                 *         },
                 *         "created_at": "2027-01-09T09:04:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["PaymentRefundFailedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onSettlementCreated: {
        parameters: {
            query?: never;
            header: {
                /** @description The event's id. Delivery is at least once, so use it to drop repeats. */
                "webhook-id": string;
                /** @description When this attempt was signed, in Unix seconds. */
                "webhook-timestamp": string;
                /** @description `v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`. During a rotation, several stand side by side. */
                "webhook-signature": string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "evt_hh5oqkm5tigd265",
                 *       "sequence": 265,
                 *       "created_at": "2027-01-09T09:18:00.000Z",
                 *       "type": "settlement.created",
                 *       "data": {
                 *         "id": "stl_6oc3bcepigjkj9q1sp5ailj0",
                 *         "merchant_id": "mer_ubnbj0vo1qeb98ii9l77alrn",
                 *         "amount": 5000,
                 *         "currency": "USD",
                 *         "reference": "wire-2041",
                 *         "created_at": "2027-01-09T09:18:00.000Z"
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["SettlementCreatedEvent"];
            };
        };
        responses: {
            /** @description The endpoint is disabled. */
            410: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The event is delivered. */
            "2XX": {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The delivery is tried again. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
}
