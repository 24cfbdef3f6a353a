// Reads a signed TRON transaction with none of the code that wrote it.
import { hash } from 'node:crypto';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import { keccak_256 } from '@noble/hashes/sha3.js';

/** A protobuf message as field number to value: a bigint, or bytes. */
function fieldsOf(bytes) {
  const fields = {};
  let at = 0;
  function varint() {
    let value = 0n;
    for (let shift = 0n; ; shift += 7n) {
      const byte = bytes[at++];
      value |= BigInt(byte & 0x7f) << shift;
      if (byte < 0x80) return value;
    }
  }
  while (at < bytes.length) {
    const tag = Number(varint());
    const value = varint();
    fields[tag >> 3] = tag & 7 ? bytes.subarray(at, at + Number(value)) : value;
    if (tag & 7) at += Number(value);
  }
  return fields;
}

function signerOf(id, signature) {
  const recoverable = Buffer.concat([Buffer.of(signature[64] % 27), signature.subarray(0, 64)]);
  const key = secp256k1.recoverPublicKey(recoverable, Buffer.from(id, 'hex'), { prehash: false });
  return `41${Buffer.from(keccak_256(secp256k1.Point.fromBytes(key).toBytes(false).subarray(1)).subarray(12)).toString('hex')}`;
}

export function decodeTransaction(hex) {
  const { 1: raw, 2: signature } = fieldsOf(Buffer.from(hex, 'hex'));
  const {
    1: referenceBytes,
    4: referenceHash,
    8: expiration,
    10: memo,
    11: contract,
    18: feeLimit = 0n,
  } = fieldsOf(raw);
  const { 1: type, 2: parameter } = fieldsOf(contract);
  const { 1: owner, 2: target, 3: amount, 4: data } = fieldsOf(fieldsOf(parameter)[2]);
  const id = hash('sha256', raw);
  const call = type === 31n && {
    contract: target.toString('hex'),
    to: `41${data.toString('hex', 16, 36)}`,
    amount: BigInt(`0x${data.toString('hex', 36)}`),
  };
  return {
    id,
    signature: signature.toString('hex'),
    signer: signerOf(id, signature),
    owner: owner.toString('hex'),
    ...(call || { to: target.toString('hex'), amount }),
    reference: Buffer.concat([referenceBytes, referenceHash]).toString('hex'),
    expiration: Number(expiration),
    memo: memo?.toString(),
    feeLimit,
    size: hex.length / 2 + 64,
  };
}
