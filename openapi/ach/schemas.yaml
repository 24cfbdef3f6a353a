AchFile:
  type: object
  required: [id, effective_date, entry_count, debit_amount, credit_amount, created_at]
  properties:
    id: { type: string, description: The file's id., examples: [ach_0mjfk2x9q4c7h1v8z3n6t5wb] }
    effective_date:
      &date { type: string, description: The banking day on which its entries post., examples: ["2027-01-19"] }
    entry_count: &count { type: integer, description: Its debits and credits., examples: [1] }
    debit_amount: &debits { type: integer, description: "The sum of its debits, in cents.", examples: [5000] }
    credit_amount: &credits { type: integer, description: "The sum of its credits, in cents.", examples: [0] }
    created_at: { $ref: "../common/schemas.yaml#/Time" }
AchExport:
  type: object
  required: [id, effective_date, entry_count, debit_amount, credit_amount, entries_waiting, content, created_at]
  properties:
    id:
      type: [string, "null"]
      description: The file's id; `null` if nothing was waiting, so that no file was exported.
      examples: [ach_0mjfk2x9q4c7h1v8z3n6t5wb]
    effective_date: *date
    entry_count: *count
    debit_amount: *debits
    credit_amount: *credits
    entries_waiting:
      {
        type: integer,
        description: "The entries that are in no file yet, with those that a control stops.",
        examples: [0],
      }
    content:
      type: [string, "null"]
      description: The NACHA file, which holds whole account numbers.
      x-secret: true
      examples: ["101 123456780 1234567802701150930A094101SANDBOX BANK"]
    created_at: { $ref: "../common/schemas.yaml#/Time" }
AchReturnOutcome:
  type: string
  description: >-
    Only `booked` moved money. `seen_before` was booked earlier. The others are flagged: `late` came more than 60 days
    after the debit settled, and `amount_differs` also covers a credit where a debit was sent.
  enum: [booked, seen_before, unknown_trace, amount_differs, notice_of_change, late]
AchReturn:
  type: object
  required: [ach_return_code, original_trace, amount, payment_id, outcome]
  properties:
    ach_return_code: { type: string, description: The bank's return or change code., examples: [R01] }
    original_trace: { type: string, description: The trace number of the entry sent., examples: ["123456780000001"] }
    amount: &amount { type: integer, description: "What the bank says, in cents.", examples: [5000] }
    payment_id: &payment
      type: [string, "null"]
      description: The payment that the entry collected or refunded.
      examples: [pay_0mjfk2x9q4c7h1v8z3n6t5wb]
    outcome: { $ref: "#/AchReturnOutcome" }
AchFlag:
  type: object
  required: [id, ach_return_code, original_trace, amount, payment_id, outcome, created_at]
  properties:
    id: { type: string, description: The flag's id., examples: [flg_0mjfk2x9q4c7h1v8z3n6t5wb] }
    ach_return_code: { type: [string, "null"], description: "The bank's code, if it is known.", examples: [R10] }
    original_trace:
      { type: [string, "null"], description: "`null` if the processor reported it.", examples: ["123456780000001"] }
    amount: *amount
    payment_id: *payment
    outcome: { $ref: "#/AchReturnOutcome" }
    created_at: { $ref: "../common/schemas.yaml#/Time" }
LiftedAchBar:
  type: object
  required: [merchant_id, ach_return_code]
  properties:
    merchant_id:
      { type: string, description: The merchant that may debit it again., examples: [mer_0mjfk2x9q4c7h1v8z3n6t5wb] }
    ach_return_code: { type: string, description: The return that had barred the account., examples: [R16] }
CancelledAchDebits:
  type: object
  required: [merchant_id, debit_count, amount, has_more]
  properties:
    merchant_id:
      { type: string, description: The merchant whose debits they were., examples: [mer_0mjfk2x9q4c7h1v8z3n6t5wb] }
    debit_count: { type: integer, description: How many debits were cancelled., examples: [2] }
    amount: { type: integer, description: "Their total, in cents.", examples: [10000] }
    has_more:
      { type: boolean, description: "Whether more debits wait, which another request cancels.", examples: [false] }
