// Generated from openapi/ by `npm run generate`. Do not edit.
import type { z } from "zod";
import type { RawReply } from "../src/operation.ts";
import type { operations } from "./api.ts";
import type * as schemas from "./schemas.ts";

export interface Operations {
  getTransaction: {
    feature: "wallet";
    audience: "merchant";
    reply: "object";
    errors: "NOT_FOUND";
    params: z.output<typeof schemas.getTransaction_params>;
    query: z.output<typeof schemas.getTransaction_query>;
    headers: z.output<typeof schemas.getTransaction_headers>;
    body: undefined;
    data: operations["getTransaction"]["responses"][200]["content"]["application/json"]["data"];
  };
  listBalances: {
    feature: "wallet";
    audience: "merchant";
    reply: "list";
    errors: never;
    params: z.output<typeof schemas.listBalances_params>;
    query: z.output<typeof schemas.listBalances_query>;
    headers: z.output<typeof schemas.listBalances_headers>;
    body: undefined;
    data: operations["listBalances"]["responses"][200]["content"]["application/json"]["data"];
  };
  listCurrencies: {
    feature: "wallet";
    audience: "merchant";
    reply: "list";
    errors: never;
    params: z.output<typeof schemas.listCurrencies_params>;
    query: z.output<typeof schemas.listCurrencies_query>;
    headers: z.output<typeof schemas.listCurrencies_headers>;
    body: undefined;
    data: operations["listCurrencies"]["responses"][200]["content"]["application/json"]["data"];
  };
  listTransactions: {
    feature: "wallet";
    audience: "merchant";
    reply: "page";
    errors: never;
    params: z.output<typeof schemas.listTransactions_params>;
    query: z.output<typeof schemas.listTransactions_query>;
    headers: z.output<typeof schemas.listTransactions_headers>;
    body: undefined;
    data: operations["listTransactions"]["responses"][200]["content"]["application/json"]["data"];
  };
  createDepositAddress: {
    feature: "deposits";
    audience: "merchant";
    reply: "object";
    errors: "ASSET_NOT_FOUND" | "IDEMPOTENCY_MISMATCH";
    params: z.output<typeof schemas.createDepositAddress_params>;
    query: z.output<typeof schemas.createDepositAddress_query>;
    headers: z.output<typeof schemas.createDepositAddress_headers>;
    body: z.output<typeof schemas.createDepositAddress_body>;
    data: operations["createDepositAddress"]["responses"][200]["content"]["application/json"]["data"];
  };
  getDepositAddress: {
    feature: "deposits";
    audience: "merchant";
    reply: "object";
    errors: "NOT_FOUND";
    params: z.output<typeof schemas.getDepositAddress_params>;
    query: z.output<typeof schemas.getDepositAddress_query>;
    headers: z.output<typeof schemas.getDepositAddress_headers>;
    body: undefined;
    data: operations["getDepositAddress"]["responses"][200]["content"]["application/json"]["data"];
  };
  approveWithdrawal: {
    feature: "withdrawals";
    audience: "operator";
    reply: "object";
    errors: "NOT_FOUND" | "CONFLICT";
    params: z.output<typeof schemas.approveWithdrawal_params>;
    query: z.output<typeof schemas.approveWithdrawal_query>;
    headers: z.output<typeof schemas.approveWithdrawal_headers>;
    body: z.output<typeof schemas.approveWithdrawal_body>;
    data: operations["approveWithdrawal"]["responses"][200]["content"]["application/json"]["data"];
  };
  createWithdrawal: {
    feature: "withdrawals";
    audience: "merchant";
    reply: "object";
    errors: "INSUFFICIENT_BALANCE" | "ASSET_NOT_FOUND" | "INVALID_DESTINATION" | "BELOW_MINIMUM" | "MEMO_NOT_ALLOWED" | "DAILY_CAP_EXCEEDED" | "IDEMPOTENCY_MISMATCH" | "PAYOUTS_DISABLED" | "NO_HOT_WALLET" | "BROADCAST_REJECTED";
    params: z.output<typeof schemas.createWithdrawal_params>;
    query: z.output<typeof schemas.createWithdrawal_query>;
    headers: z.output<typeof schemas.createWithdrawal_headers>;
    body: z.output<typeof schemas.createWithdrawal_body>;
    data: operations["createWithdrawal"]["responses"][200]["content"]["application/json"]["data"];
  };
  getWithdrawal: {
    feature: "withdrawals";
    audience: "merchant";
    reply: "object";
    errors: "NOT_FOUND";
    params: z.output<typeof schemas.getWithdrawal_params>;
    query: z.output<typeof schemas.getWithdrawal_query>;
    headers: z.output<typeof schemas.getWithdrawal_headers>;
    body: undefined;
    data: operations["getWithdrawal"]["responses"][200]["content"]["application/json"]["data"];
  };
  listApprovals: {
    feature: "withdrawals";
    audience: "operator";
    reply: "page";
    errors: never;
    params: z.output<typeof schemas.listApprovals_params>;
    query: z.output<typeof schemas.listApprovals_query>;
    headers: z.output<typeof schemas.listApprovals_headers>;
    body: undefined;
    data: operations["listApprovals"]["responses"][200]["content"]["application/json"]["data"];
  };
  rejectWithdrawal: {
    feature: "withdrawals";
    audience: "operator";
    reply: "object";
    errors: "NOT_FOUND" | "CONFLICT";
    params: z.output<typeof schemas.rejectWithdrawal_params>;
    query: z.output<typeof schemas.rejectWithdrawal_query>;
    headers: z.output<typeof schemas.rejectWithdrawal_headers>;
    body: z.output<typeof schemas.rejectWithdrawal_body>;
    data: operations["rejectWithdrawal"]["responses"][200]["content"]["application/json"]["data"];
  };
  createKey: {
    feature: "access";
    audience: "merchant";
    reply: "object";
    errors: never;
    params: z.output<typeof schemas.createKey_params>;
    query: z.output<typeof schemas.createKey_query>;
    headers: z.output<typeof schemas.createKey_headers>;
    body: z.output<typeof schemas.createKey_body>;
    data: operations["createKey"]["responses"][200]["content"]["application/json"]["data"];
  };
  listKeys: {
    feature: "access";
    audience: "merchant";
    reply: "page";
    errors: never;
    params: z.output<typeof schemas.listKeys_params>;
    query: z.output<typeof schemas.listKeys_query>;
    headers: z.output<typeof schemas.listKeys_headers>;
    body: undefined;
    data: operations["listKeys"]["responses"][200]["content"]["application/json"]["data"];
  };
  createMerchantKey: {
    feature: "access";
    audience: "operator";
    reply: "object";
    errors: "NOT_FOUND";
    params: z.output<typeof schemas.createMerchantKey_params>;
    query: z.output<typeof schemas.createMerchantKey_query>;
    headers: z.output<typeof schemas.createMerchantKey_headers>;
    body: z.output<typeof schemas.createMerchantKey_body>;
    data: operations["createMerchantKey"]["responses"][200]["content"]["application/json"]["data"];
  };
  listMerchantKeys: {
    feature: "access";
    audience: "operator";
    reply: "page";
    errors: "NOT_FOUND";
    params: z.output<typeof schemas.listMerchantKeys_params>;
    query: z.output<typeof schemas.listMerchantKeys_query>;
    headers: z.output<typeof schemas.listMerchantKeys_headers>;
    body: undefined;
    data: operations["listMerchantKeys"]["responses"][200]["content"]["application/json"]["data"];
  };
  createToken: {
    feature: "access";
    audience: "merchant";
    reply: "object";
    errors: "MISSING_SCOPE";
    params: z.output<typeof schemas.createToken_params>;
    query: z.output<typeof schemas.createToken_query>;
    headers: z.output<typeof schemas.createToken_headers>;
    body: z.output<typeof schemas.createToken_body>;
    data: operations["createToken"]["responses"][200]["content"]["application/json"]["data"];
  };
  ping: {
    feature: "access";
    audience: "merchant";
    reply: "object";
    errors: never;
    params: z.output<typeof schemas.ping_params>;
    query: z.output<typeof schemas.ping_query>;
    headers: z.output<typeof schemas.ping_headers>;
    body: undefined;
    data: operations["ping"]["responses"][200]["content"]["application/json"]["data"];
  };
  revokeKey: {
    feature: "access";
    audience: "merchant";
    reply: "object";
    errors: "NOT_FOUND" | "CONFLICT";
    params: z.output<typeof schemas.revokeKey_params>;
    query: z.output<typeof schemas.revokeKey_query>;
    headers: z.output<typeof schemas.revokeKey_headers>;
    body: z.output<typeof schemas.revokeKey_body>;
    data: operations["revokeKey"]["responses"][200]["content"]["application/json"]["data"];
  };
  revokeMerchantKey: {
    feature: "access";
    audience: "operator";
    reply: "object";
    errors: "NOT_FOUND" | "CONFLICT";
    params: z.output<typeof schemas.revokeMerchantKey_params>;
    query: z.output<typeof schemas.revokeMerchantKey_query>;
    headers: z.output<typeof schemas.revokeMerchantKey_headers>;
    body: z.output<typeof schemas.revokeMerchantKey_body>;
    data: operations["revokeMerchantKey"]["responses"][200]["content"]["application/json"]["data"];
  };
  rotateKey: {
    feature: "access";
    audience: "merchant";
    reply: "object";
    errors: "NOT_FOUND" | "CONFLICT";
    params: z.output<typeof schemas.rotateKey_params>;
    query: z.output<typeof schemas.rotateKey_query>;
    headers: z.output<typeof schemas.rotateKey_headers>;
    body: z.output<typeof schemas.rotateKey_body>;
    data: operations["rotateKey"]["responses"][200]["content"]["application/json"]["data"];
  };
  rotateMerchantKey: {
    feature: "access";
    audience: "operator";
    reply: "object";
    errors: "NOT_FOUND" | "CONFLICT";
    params: z.output<typeof schemas.rotateMerchantKey_params>;
    query: z.output<typeof schemas.rotateMerchantKey_query>;
    headers: z.output<typeof schemas.rotateMerchantKey_headers>;
    body: z.output<typeof schemas.rotateMerchantKey_body>;
    data: operations["rotateMerchantKey"]["responses"][200]["content"]["application/json"]["data"];
  };
  createMerchant: {
    feature: "operator";
    audience: "operator";
    reply: "object";
    errors: never;
    params: z.output<typeof schemas.createMerchant_params>;
    query: z.output<typeof schemas.createMerchant_query>;
    headers: z.output<typeof schemas.createMerchant_headers>;
    body: z.output<typeof schemas.createMerchant_body>;
    data: operations["createMerchant"]["responses"][200]["content"]["application/json"]["data"];
  };
  listMerchants: {
    feature: "operator";
    audience: "operator";
    reply: "page";
    errors: never;
    params: z.output<typeof schemas.listMerchants_params>;
    query: z.output<typeof schemas.listMerchants_query>;
    headers: z.output<typeof schemas.listMerchants_headers>;
    body: undefined;
    data: operations["listMerchants"]["responses"][200]["content"]["application/json"]["data"];
  };
  getAudit: {
    feature: "operator";
    audience: "operator";
    reply: "object";
    errors: never;
    params: z.output<typeof schemas.getAudit_params>;
    query: z.output<typeof schemas.getAudit_query>;
    headers: z.output<typeof schemas.getAudit_headers>;
    body: undefined;
    data: operations["getAudit"]["responses"][200]["content"]["application/json"]["data"];
  };
  getMerchant: {
    feature: "operator";
    audience: "operator";
    reply: "object";
    errors: "NOT_FOUND";
    params: z.output<typeof schemas.getMerchant_params>;
    query: z.output<typeof schemas.getMerchant_query>;
    headers: z.output<typeof schemas.getMerchant_headers>;
    body: undefined;
    data: operations["getMerchant"]["responses"][200]["content"]["application/json"]["data"];
  };
  updateMerchant: {
    feature: "operator";
    audience: "operator";
    reply: "object";
    errors: "NOT_FOUND" | "ASSET_NOT_FOUND";
    params: z.output<typeof schemas.updateMerchant_params>;
    query: z.output<typeof schemas.updateMerchant_query>;
    headers: z.output<typeof schemas.updateMerchant_headers>;
    body: z.output<typeof schemas.updateMerchant_body>;
    data: operations["updateMerchant"]["responses"][200]["content"]["application/json"]["data"];
  };
  getSwitches: {
    feature: "operator";
    audience: "operator";
    reply: "object";
    errors: never;
    params: z.output<typeof schemas.getSwitches_params>;
    query: z.output<typeof schemas.getSwitches_query>;
    headers: z.output<typeof schemas.getSwitches_headers>;
    body: undefined;
    data: operations["getSwitches"]["responses"][200]["content"]["application/json"]["data"];
  };
  updateSwitches: {
    feature: "operator";
    audience: "operator";
    reply: "object";
    errors: never;
    params: z.output<typeof schemas.updateSwitches_params>;
    query: z.output<typeof schemas.updateSwitches_query>;
    headers: z.output<typeof schemas.updateSwitches_headers>;
    body: z.output<typeof schemas.updateSwitches_body>;
    data: operations["updateSwitches"]["responses"][200]["content"]["application/json"]["data"];
  };
  listOperatorActions: {
    feature: "operator";
    audience: "operator";
    reply: "page";
    errors: never;
    params: z.output<typeof schemas.listOperatorActions_params>;
    query: z.output<typeof schemas.listOperatorActions_query>;
    headers: z.output<typeof schemas.listOperatorActions_headers>;
    body: undefined;
    data: operations["listOperatorActions"]["responses"][200]["content"]["application/json"]["data"];
  };
  advanceSandboxClock: {
    feature: "sandbox";
    audience: "operator";
    reply: "object";
    errors: never;
    params: z.output<typeof schemas.advanceSandboxClock_params>;
    query: z.output<typeof schemas.advanceSandboxClock_query>;
    headers: z.output<typeof schemas.advanceSandboxClock_headers>;
    body: z.output<typeof schemas.advanceSandboxClock_body>;
    data: operations["advanceSandboxClock"]["responses"][200]["content"]["application/json"]["data"];
  };
  createSandboxDeposit: {
    feature: "sandbox";
    audience: "merchant";
    reply: "object";
    errors: "ASSET_NOT_FOUND" | "INVALID_DESTINATION" | "NOT_FOUND";
    params: z.output<typeof schemas.createSandboxDeposit_params>;
    query: z.output<typeof schemas.createSandboxDeposit_query>;
    headers: z.output<typeof schemas.createSandboxDeposit_headers>;
    body: z.output<typeof schemas.createSandboxDeposit_body>;
    data: operations["createSandboxDeposit"]["responses"][200]["content"]["application/json"]["data"];
  };
  mineSandboxBlocks: {
    feature: "sandbox";
    audience: "operator";
    reply: "object";
    errors: "ASSET_NOT_FOUND";
    params: z.output<typeof schemas.mineSandboxBlocks_params>;
    query: z.output<typeof schemas.mineSandboxBlocks_query>;
    headers: z.output<typeof schemas.mineSandboxBlocks_headers>;
    body: z.output<typeof schemas.mineSandboxBlocks_body>;
    data: operations["mineSandboxBlocks"]["responses"][200]["content"]["application/json"]["data"];
  };
  setSandboxFault: {
    feature: "sandbox";
    audience: "operator";
    reply: "object";
    errors: never;
    params: z.output<typeof schemas.setSandboxFault_params>;
    query: z.output<typeof schemas.setSandboxFault_query>;
    headers: z.output<typeof schemas.setSandboxFault_headers>;
    body: z.output<typeof schemas.setSandboxFault_body>;
    data: operations["setSandboxFault"]["responses"][200]["content"]["application/json"]["data"];
  };
  getDocs: {
    feature: "system";
    audience: "public";
    reply: "raw";
    errors: never;
    params: z.output<typeof schemas.getDocs_params>;
    query: z.output<typeof schemas.getDocs_query>;
    headers: z.output<typeof schemas.getDocs_headers>;
    body: undefined;
    data: RawReply;
  };
  getHealth: {
    feature: "system";
    audience: "public";
    reply: "object";
    errors: never;
    params: z.output<typeof schemas.getHealth_params>;
    query: z.output<typeof schemas.getHealth_query>;
    headers: z.output<typeof schemas.getHealth_headers>;
    body: undefined;
    data: operations["getHealth"]["responses"][200]["content"]["application/json"]["data"];
  };
  getOpenApi: {
    feature: "system";
    audience: "public";
    reply: "raw";
    errors: never;
    params: z.output<typeof schemas.getOpenApi_params>;
    query: z.output<typeof schemas.getOpenApi_query>;
    headers: z.output<typeof schemas.getOpenApi_headers>;
    body: undefined;
    data: RawReply;
  };
  getReadiness: {
    feature: "system";
    audience: "public";
    reply: "object";
    errors: "SERVICE_UNAVAILABLE";
    params: z.output<typeof schemas.getReadiness_params>;
    query: z.output<typeof schemas.getReadiness_query>;
    headers: z.output<typeof schemas.getReadiness_headers>;
    body: undefined;
    data: operations["getReadiness"]["responses"][200]["content"]["application/json"]["data"];
  };
}

export type OperationId = keyof Operations;
export type FeatureName = Operations[OperationId]["feature"];
