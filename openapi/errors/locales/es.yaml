# Model-translated. What is absent here stays in English, because clients match on its exact words.
issues:
  required: Campo obligatorio
  unknown_field: Campo desconocido; elimínelo
  repeated: Debe aparecer una sola vez
  misspelt: Parámetro desconocido; ¿quiso decir {expected}?
  not_null: Debe ser un valor, u omitirse para indicar todo lo que queda; null es ambiguo
  not_json: Debe ser JSON válido en UTF-8
  too_deep: Debe tener como máximo {limit} niveles de anidación
  too_large: Debe ocupar como máximo {limit} bytes en JSON
  type: Debe ser de tipo {expected}
  too_long: Debe tener como máximo {limit|carácter|caracteres}
  too_small: Debe ser mayor o igual que {limit}
  too_big: Debe ser menor o igual que {limit}
  too_few: La lista debe tener al menos {limit|elemento|elementos}
  too_many: La lista debe tener como máximo {limit|elemento|elementos}
  enum: Debe ser uno de {expected}
  pattern: Debe coincidir con {expected}
  text: El texto no debe contener NUL ni un sustituto suelto
  inexact: Un número tan grande pierde dígitos; envíelo como cadena
  decimal: Debe ser una cadena decimal como "50.25", sin signo, exponente ni coma
  decimals: Debe tener como máximo {limit|decimal|decimales}
  cents: Debe ser un número entero y positivo de centavos
  exactly: Debe ser {expected}
  at_most: Debe ser como máximo {expected}
  exclusive: Debe omitirse cuando se indica {expected}
  date_time: Debe ser una fecha y hora RFC 3339, como 2027-01-15T09:30:00Z
  future: Debe estar en el futuro
  email: Debe ser una dirección de correo electrónico
  ip_range: Debe ser una dirección IP o un rango CIDR
  uri: Debe ser una URL absoluta, sin saltos de línea ni barras invertidas
  http_url: Debe ser una URL http o https
  url_port: Debe ser una URL con un puerto mayor que 0
  public_url: Debe ser una URL con una dirección pública
  sandbox_url: Debe ser una URL con una dirección pública o de bucle local
  endpoint_limit: Se ha alcanzado el límite de {limit} destinos; elimine uno primero
  currency_code: Debe ser un código de moneda ISO 4217
  promptpay_currency: Debe ser THB para PromptPay
  promptpay_id: Debe ser un móvil tailandés, como 081-234-5678, o un número fiscal de 13 dígitos
  tax_id: Debe ser un número fiscal con el dígito de control correcto
  routing_number: Debe ser un número de ruta bancaria; este no supera su suma de control
  card_number: Debe ser el token del procesador, nunca un número de tarjeta
  no_processor: Debe ser un método que el operador haya configurado; esta pasarela no tiene procesador
  bank_account: Debe ser una cuenta bancaria que el procesador acepte
  return_file: Debe ser un archivo NACHA de devoluciones completo ({expected})
  uncovered: Debe ser un comercio cuyo saldo disponible cubra la transacción
  unmatched: Debe ser un retiro abierto que esta transacción pague exactamente, y no hay ninguno
  unnamed: Debe ser el retiro que paga esta transacción ({expected}), salvo que pays_no_withdrawal sea true
  unconfirmed: Debe ser una transacción con {limit|confirmación|confirmaciones}
  invalid: Debe ser como lo describe la referencia
causes:
  INVALID_TOKEN: El token no es válido o ha caducado. Solicite uno nuevo.
  API_KEY_EXPIRED: Este secreto ha caducado. Use el secreto actual de la clave o una clave nueva.
  MERCHANT_SUSPENDED: Este comercio está suspendido. Contacte con el operador.
  MERCHANT_BANNED: Este comercio está vetado. Contacte con el operador.
  API_KEY_LOCKED: Llegaron demasiados secretos incorrectos desde esta dirección. Corrija el secreto e inténtelo más tarde.
  MERCHANT_DISABLED: El operador ha pausado este comercio. Inténtelo más tarde.
  MAINTENANCE: La pasarela está en mantenimiento. Inténtelo más tarde.
  SERVICE_UNAVAILABLE: La pasarela no puede atender esta solicitud ahora. Reinténtela con la misma Idempotency-Key.
  INTERNAL_ERROR: La pasarela ha fallado. Reintente con la misma Idempotency-Key e informe del id de la solicitud si vuelve a fallar.
  UNCLASSIFIED_ERROR: Ha ocurrido algo inesperado. Reintente con la misma Idempotency-Key e informe del id de la solicitud si se repite.
  NOT_FOUND: Aquí no hay nada. Revise la ruta y el id.
  METHOD_NOT_ALLOWED: Esta ruta no admite ese método. Use uno de la cabecera Allow.
  PAYLOAD_TOO_LARGE: El cuerpo de la solicitud es demasiado grande. Envíe uno más pequeño.
  UNSUPPORTED_MEDIA_TYPE: El Content-Type falta o es incorrecto. Envíe el que admite la operación, que para JSON es application/json en UTF-8.
  IDEMPOTENCY_REQUIRED: Esta solicitud necesita la cabecera Idempotency-Key. Añádala y envíela de nuevo.
  IDEMPOTENCY_IN_PROGRESS: La primera solicitud con esta Idempotency-Key sigue en curso. Reintente en breve con la misma clave.
  DUPLICATE_ORDER_ID: Este order_id ya está en uso. Consulte el existente o elija otro.
  CONFLICT: El estado actual del objeto no lo permite. Vuelva a leerlo antes de reintentar.
  LIMIT_REACHED: El comercio ha alcanzado su límite. Cierre algunos elementos o pida al operador que lo aumente.
  ASSET_NOT_FOUND: Esta pasarela no tiene esa moneda en esa red. Consulte GET /v1/currencies.
  INVALID_DESTINATION: La dirección no puede recibir en esta red. Revísela, junto con su suma de verificación.
  BELOW_MINIMUM: El importe es inferior al mínimo de este activo. Consulte min_amount en GET /v1/currencies.
  INSUFFICIENT_BALANCE: Saldo insuficiente. Deposite más o envíe menos.
  MEMO_NOT_ALLOWED: Esta red no admite memo. Omítalo.
  DAILY_CAP_EXCEEDED: Se superaría el límite diario de este activo. Envíe menos o espere.
  NO_HOT_WALLET: La pasarela no puede firmar ahora en esta red. No se retuvo nada; inténtelo más tarde.
  BROADCAST_REJECTED: La red nunca aceptará esta transferencia y el dinero ha vuelto al saldo. Revise el destinatario antes de enviar otra.
  POOL_EXHAUSTED: No hay ninguna dirección de depósito libre. Inténtelo en breve o cancele facturas abiertas.
  PAYOUTS_DISABLED: El operador ha pausado los pagos salientes. Inténtelo más tarde.
  REFUNDS_DISABLED: El operador ha pausado los reembolsos. Inténtelo más tarde.
  PAY_IN_ASSET_NOT_ALLOWED: Este comercio no acepta pagos en ese activo. Elija otro o consulte al operador.
  REFUND_EXCEEDS_NET: El reembolso supera lo que queda por reembolsar. Reembolse menos.
  INVOICE_NOT_FOUND: No existe esa factura. Revise el id.
  PAYOUT_NOT_FOUND: No existe ese pago saliente. Revise el id.
  REFUND_NOT_FOUND: No existe ese reembolso. Revise el id.
  INVOICE_NOT_CANCELLABLE: Solo se puede cancelar una factura que espera su depósito. Consúltela para ver su estado.
  INVOICE_NOT_REFUNDABLE: Solo se puede reembolsar una factura pagada, o cerrada con dinero. Consúltela para ver su estado.
  BELOW_MINIMUM_ORDER: Ningún proveedor vende tan poca energía. Pida más.
  PRICE_EXCEEDED: El mejor precio supera max_price_sun. Auméntelo o inténtelo más tarde.
  PROVIDER_UNAVAILABLE: Ningún proveedor puede servir este pedido ahora. Inténtelo en breve.
  INSUFFICIENT_LIQUIDITY: Ninguna oferta coincidió a tiempo. Aumente max_rate, pida menos o inténtelo más tarde.
  COUNTERPARTY_INACTIVE: La contraparte no está activa, así que sus monedas no pueden salir. Actívela primero.
  NOT_TH: Esta ruta es para comercios de Tailandia. Use POST /v1/matched-payments.
  INVALID_STATE_TRANSITION: El pago no puede pasar a ese estado desde el actual. Consúltelo para ver su estado.
  CARD_DECLINED: La tarjeta fue rechazada. Pida otra al cliente.
  ACH_INSUFFICIENT_FUNDS: La cuenta bancaria no tiene fondos suficientes. Pida al cliente otra forma de pago.
  ACH_ACCOUNT_CLOSED: Esta cuenta bancaria está cerrada. Pida otra al cliente.
  ACH_UNAUTHORIZED_DEBIT: El titular de esta cuenta impugnó un cargo anterior. Pida al cliente otra forma de pago.
  ACH_ACCOUNT_FROZEN: Esta cuenta bancaria está congelada. Pida otra al cliente.
  CUSTOMER_BLOCKED: Este cliente está bloqueado. Contacte con el operador.
  REVERIFICATION_REQUIRED: El cliente debe verificarse de nuevo. Envíelo a la URL de verificación y repita esta solicitud.
  KYC_REQUIRED: El cliente debe acreditar su identidad. Envíelo a la URL de KYC y repita esta solicitud.
  PROCESSOR_UNAVAILABLE: No se puede contactar con el procesador de pagos y no se cobró a nadie. Inténtelo en breve.
