description: RFC 9457 problem details. The code, the request id and the details are extension members.
content_type: application/problem+json
envelope:
  type: $docs_url
  title: $title
  status: $status
  detail: $message
  code: $code
  request_id: $request_id
  "...": $details
