openapi: 3.1.0
info:
  title: Tillgate
  version: 0.1.0
  summary: A self-hosted, contract-first payment gateway.
  license: { name: MIT, identifier: MIT }
  description: { $ref: common/introduction.md }
servers:
  - { url: "http://127.0.0.1:8080", description: A gateway started with the default flags }
security:
  - bearer: []
  - { keyId: [], timestamp: [], signature: [] }
x-webhook-delivery: { $ref: common/webhook.yaml }
components:
  securitySchemes: { $ref: common/security.yaml }
  parameters: { $ref: common/parameters.yaml }
  headers: { $ref: common/headers.yaml }
  schemas:
    SuccessEnvelope: { $ref: "common/envelopes.yaml#/SuccessEnvelope" }
    ListEnvelope: { $ref: "common/envelopes.yaml#/ListEnvelope" }
    PageEnvelope: { $ref: "common/envelopes.yaml#/PageEnvelope" }
    EventEnvelope: { $ref: "common/envelopes.yaml#/EventEnvelope" }

# The index. `npm run generate` writes what follows from the files in each feature's folder.
tags:
  - name: Wallet
    description: The assets that the gateway knows, the merchant's balances, and the statement.
    x-feature: wallet
  - name: Deposits
    description: Addresses that take money in, and what has reached them.
    x-feature: deposits
  - name: Withdrawals
    description: Money sent to an address on a chain.
    x-feature: withdrawals
  - name: Invoices
    description: Requests for a crypto payment, each with an address and a checkout page of its own.
    x-feature: invoices
  - name: Refunds
    description: An invoice's money sent back to the customer. Each refund is a withdrawal.
    x-feature: refunds
  - name: Payouts
    description: One asset sent to many recipients at once. Each recipient's share is a withdrawal.
    x-feature: payouts
  - name: Checkout
    description: The page where a customer pays. The token in its link is all that these routes ask for.
    x-feature: checkout
  - name: Energy
    description: TRON energy, rented from the cheapest provider and paid for in TRX from your balance.
    x-feature: energy
  - name: Webhooks
    description: What has happened, as a list of events and as signed requests to your server.
    x-feature: webhooks
  - name: Matched payments
    description: Local money collected through a counterparty. Your customer pays the counterparty by bank, and the
      counterparty's crypto, held in escrow, goes to you.
    x-feature: matching
  - name: Payments
    description: Card and ACH payments in US dollars, their refunds, the standing of customers, and settlements.
    x-feature: payments
  - name: Access
    description: API keys, and the short-lived tokens that stand in for them.
    x-feature: access
  - name: Operator
    description: Merchants, switches and the audit. These take the operator token, and every change is recorded.
    x-feature: operator
  - name: Custody
    description: The gateway's own wallets on each network, for the operator.
    x-feature: custody
  - name: ACH files
    description: NACHA files for the operator's own bank, the returns that come back, and those that need a decision.
    x-feature: ach
  - name: Sandbox
    description: These drive the sandbox's stand-ins for the outside world, never the ledger, and answer once the gateway
      has caught up. A live gateway does not have them.
    x-feature: sandbox
  - name: Dashboard
    description: The merchant's web app. It calls the same operations as any other client.
    x-feature: dashboard
  - name: System
    description: Health checks, metrics, the docs and this contract. Only the metrics need credentials.
    x-feature: system
paths:
  /v1/transactions/{id}:
    get:
      $ref: wallet/getTransaction.yaml
  /v1/balances:
    get:
      $ref: wallet/listBalances.yaml
  /v1/currencies:
    get:
      $ref: wallet/listCurrencies.yaml
  /v1/transactions:
    get:
      $ref: wallet/listTransactions.yaml
  /v1/deposit-addresses:
    post:
      $ref: deposits/createDepositAddress.yaml
    get:
      $ref: deposits/listDepositAddresses.yaml
  /v1/deposit-addresses/{id}:
    get:
      $ref: deposits/getDepositAddress.yaml
  /v1/deposits:
    get:
      $ref: deposits/listDeposits.yaml
  /v1/operator/withdrawals/{id}/approve:
    post:
      $ref: withdrawals/approveWithdrawal.yaml
  /v1/withdrawals/{id}/cancel:
    post:
      $ref: withdrawals/cancelWithdrawal.yaml
  /v1/withdrawals:
    post:
      $ref: withdrawals/createWithdrawal.yaml
    get:
      $ref: withdrawals/listWithdrawals.yaml
  /v1/withdrawals/{id}:
    get:
      $ref: withdrawals/getWithdrawal.yaml
  /v1/operator/approvals:
    get:
      $ref: withdrawals/listApprovals.yaml
  /v1/operator/withdrawals/{id}/reject:
    post:
      $ref: withdrawals/rejectWithdrawal.yaml
  /v1/invoices/{id}/cancel:
    post:
      $ref: invoices/cancelInvoice.yaml
  /v1/invoices:
    post:
      $ref: invoices/createInvoice.yaml
    get:
      $ref: invoices/listInvoices.yaml
  /v1/invoices/{id}:
    get:
      $ref: invoices/getInvoice.yaml
  /v1/invoices/{id}/refunds:
    post:
      $ref: refunds/createRefund.yaml
  /v1/refunds/{id}:
    get:
      $ref: refunds/getRefund.yaml
  /v1/refunds:
    get:
      $ref: refunds/listRefunds.yaml
  /v1/payouts:
    post:
      $ref: payouts/createPayout.yaml
    get:
      $ref: payouts/listPayouts.yaml
  /v1/payouts/{id}:
    get:
      $ref: payouts/getPayout.yaml
  /checkout/{token}:
    get:
      $ref: checkout/getCheckoutPage.yaml
  /checkout/{token}/status:
    get:
      $ref: checkout/getInvoiceProgress.yaml
  /sandbox/checkout/{token}/pay:
    post:
      $ref: checkout/paySandboxInvoice.yaml
  /v1/orders:
    post:
      $ref: energy/createEnergyOrder.yaml
    get:
      $ref: energy/listEnergyOrders.yaml
  /v1/orders/{id}:
    get:
      $ref: energy/getEnergyOrder.yaml
  /v1/prices:
    get:
      $ref: energy/listEnergyPrices.yaml
  /v1/operator/orders:
    get:
      $ref: energy/listPendingEnergyOrders.yaml
  /v1/operator/orders/{id}/resolve:
    post:
      $ref: energy/resolveEnergyOrder.yaml
  /v1/webhook-endpoints:
    post:
      $ref: webhooks/createWebhookEndpoint.yaml
    get:
      $ref: webhooks/listWebhookEndpoints.yaml
  /v1/webhook-endpoints/{id}:
    delete:
      $ref: webhooks/deleteWebhookEndpoint.yaml
    get:
      $ref: webhooks/getWebhookEndpoint.yaml
    patch:
      $ref: webhooks/updateWebhookEndpoint.yaml
  /v1/events/{id}:
    get:
      $ref: webhooks/getEvent.yaml
  /v1/events/{id}/deliveries:
    get:
      $ref: webhooks/listEventDeliveries.yaml
  /v1/events:
    get:
      $ref: webhooks/listEvents.yaml
  /v1/events/{id}/redeliver:
    post:
      $ref: webhooks/redeliverEvent.yaml
  /v1/webhook-endpoints/{id}/rotate:
    post:
      $ref: webhooks/rotateWebhookEndpoint.yaml
  /v1/matched-payments/{id}/cancel:
    post:
      $ref: matching/cancelMatchedPayment.yaml
  /v1/operator/merchants/{id}/matched-payments/cancel:
    post:
      $ref: matching/cancelMerchantMatchedPayments.yaml
  /v1/operator/offers/{id}/cancel:
    post:
      $ref: matching/cancelMerchantOffer.yaml
  /v1/offers/{id}/cancel:
    post:
      $ref: matching/cancelOffer.yaml
  /v1/matched-payments/{id}/confirm:
    post:
      $ref: matching/confirmMatchedPayment.yaml
  /v1/matched-payments:
    post:
      $ref: matching/createMatchedPayment.yaml
    get:
      $ref: matching/listMatchedPayments.yaml
  /v1/offers:
    post:
      $ref: matching/createOffer.yaml
    get:
      $ref: matching/listOffers.yaml
  /v1/th/promptpay-payments:
    post:
      $ref: matching/createPromptpayPayment.yaml
  /v1/matched-payments/{id}/dispute:
    post:
      $ref: matching/disputeMatchedPayment.yaml
  /v1/matched-payments/{id}:
    get:
      $ref: matching/getMatchedPayment.yaml
  /v1/offers/{id}:
    get:
      $ref: matching/getOffer.yaml
  /v1/operator/merchants/{id}/offers:
    get:
      $ref: matching/listMerchantOffers.yaml
  /v1/operator/matched-payments:
    get:
      $ref: matching/listPaidMatchedPayments.yaml
  /v1/matched-payments/{id}/mark-paid:
    post:
      $ref: matching/markMatchedPaymentPaid.yaml
  /v1/operator/matched-payments/{id}/resolve:
    post:
      $ref: matching/resolveMatchedPayment.yaml
  /v1/payments/{id}/cancel:
    post:
      $ref: payments/cancelPayment.yaml
  /sandbox/verify/{token}:
    post:
      $ref: payments/completeSandboxVerification.yaml
  /v1/payments/{id}/confirm:
    post:
      $ref: payments/confirmPayment.yaml
  /v1/operator/merchants/{id}/customers:
    post:
      $ref: payments/createCustomer.yaml
  /v1/payments:
    post:
      $ref: payments/createPayment.yaml
    get:
      $ref: payments/listPayments.yaml
  /v1/payments/{id}/refunds:
    post:
      $ref: payments/createPaymentRefund.yaml
    get:
      $ref: payments/listPaymentRefunds.yaml
  /v1/sandbox/ach-returns:
    post:
      $ref: payments/createSandboxAchReturn.yaml
  /v1/operator/merchants/{id}/settlements:
    post:
      $ref: payments/createSettlement.yaml
    get:
      $ref: payments/listMerchantSettlements.yaml
  /v1/operator/customers/{id}:
    get:
      $ref: payments/getCustomer.yaml
    patch:
      $ref: payments/updateCustomer.yaml
  /v1/payments/{id}:
    get:
      $ref: payments/getPayment.yaml
  /verify/{token}:
    get:
      $ref: payments/getVerificationPage.yaml
  /v1/operator/customers:
    get:
      $ref: payments/listCustomers.yaml
  /v1/settlements:
    get:
      $ref: payments/listSettlements.yaml
  /sandbox/checkout/{token}/charge:
    post:
      $ref: payments/paySandboxPayment.yaml
  /v1/processor/webhooks:
    post:
      $ref: payments/receiveProcessorWebhook.yaml
  /v1/keys:
    post:
      $ref: access/createKey.yaml
    get:
      $ref: access/listKeys.yaml
  /v1/operator/merchants/{id}/keys:
    post:
      $ref: access/createMerchantKey.yaml
    get:
      $ref: access/listMerchantKeys.yaml
  /v1/tokens:
    post:
      $ref: access/createToken.yaml
  /v1/ping:
    get:
      $ref: access/ping.yaml
  /v1/keys/{id}/revoke:
    post:
      $ref: access/revokeKey.yaml
  /v1/operator/keys/{id}/revoke:
    post:
      $ref: access/revokeMerchantKey.yaml
  /v1/keys/{id}/rotate:
    post:
      $ref: access/rotateKey.yaml
  /v1/operator/keys/{id}/rotate:
    post:
      $ref: access/rotateMerchantKey.yaml
  /v1/operator/merchants:
    post:
      $ref: operator/createMerchant.yaml
    get:
      $ref: operator/listMerchants.yaml
  /v1/operator/audit:
    get:
      $ref: operator/getAudit.yaml
  /v1/operator/merchants/{id}:
    get:
      $ref: operator/getMerchant.yaml
    patch:
      $ref: operator/updateMerchant.yaml
  /v1/operator/switches:
    get:
      $ref: operator/getSwitches.yaml
    patch:
      $ref: operator/updateSwitches.yaml
  /v1/operator/actions:
    get:
      $ref: operator/listOperatorActions.yaml
  /v1/operator/custody:
    get:
      $ref: custody/listCustody.yaml
  /v1/operator/custody/reconcile:
    post:
      $ref: custody/reconcileCustody.yaml
  /v1/operator/ach/flags/{id}/book:
    post:
      $ref: ach/bookAchFlag.yaml
  /v1/operator/ach/merchants/{id}/cancel-debits:
    post:
      $ref: ach/cancelAchDebits.yaml
  /v1/operator/ach/files:
    post:
      $ref: ach/createAchFile.yaml
    get:
      $ref: ach/listAchFiles.yaml
  /v1/operator/ach/files/{id}:
    get:
      $ref: ach/getAchFile.yaml
  /v1/operator/ach/returns:
    post:
      $ref: ach/importAchReturns.yaml
  /v1/operator/ach/flags:
    get:
      $ref: ach/listAchFlags.yaml
  /v1/operator/ach/payments/{id}/unbar:
    post:
      $ref: ach/unbarAchAccount.yaml
  /v1/sandbox/clock:
    post:
      $ref: sandbox/advanceSandboxClock.yaml
  /v1/sandbox/deposits:
    post:
      $ref: sandbox/createSandboxDeposit.yaml
  /v1/sandbox/blocks:
    post:
      $ref: sandbox/mineSandboxBlocks.yaml
  /v1/sandbox/faults:
    post:
      $ref: sandbox/setSandboxFault.yaml
  /dashboard:
    get:
      $ref: dashboard/getDashboard.yaml
  /:
    get:
      $ref: dashboard/getHome.yaml
  /docs:
    get:
      $ref: system/getDocs.yaml
  /docs/{folder}/{file}:
    get:
      $ref: system/getDocsFile.yaml
  /healthz:
    get:
      $ref: system/getHealth.yaml
  /metrics:
    get:
      $ref: system/getMetrics.yaml
  /openapi.json:
    get:
      $ref: system/getOpenApi.yaml
  /postman.json:
    get:
      $ref: system/getPostmanCollection.yaml
  /readyz:
    get:
      $ref: system/getReadiness.yaml
x-events:
  - $ref: deposits/events.yaml
  - $ref: withdrawals/events.yaml
  - $ref: invoices/events.yaml
  - $ref: refunds/events.yaml
  - $ref: payouts/events.yaml
  - $ref: energy/events.yaml
  - $ref: matching/events.yaml
  - $ref: payments/events.yaml
