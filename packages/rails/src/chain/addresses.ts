/** Networks of one family share their keys and addresses. The name is stored in wallet files and in the database. */
export type AddressFamily = string;

export type ParsedAddress = { address: string } | { problem: string };

export interface AddressScheme {
  family: AddressFamily;
  /** The BIP-32 path of the family's account. Address `n` is at `<accountPath>/0/n`. */
  accountPath: string;
  /** The canonical address of a compressed public key. */
  addressOf(publicKey: Uint8Array): string;
  /** Reads an address as a person gives it, into its canonical spelling. */
  parseAddress(text: string): ParsedAddress;
}
