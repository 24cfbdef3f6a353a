/** What Kubernetes and Docker links put in `TILLGATE_PORT` for a service that is named tillgate. */
const SERVICE_LINK = /^(tcp|udp|sctp):\/\//;

/** Removes the `TILLGATE_*` variables that are not settings: empty ones, and those that a hosting platform sets. */
export function dropUnsetVariables(environment: NodeJS.ProcessEnv): void {
  for (const [name, value = ''] of Object.entries(environment)) {
    const isLink = name === 'TILLGATE_PORT' && SERVICE_LINK.test(value);
    if (isLink || (name.startsWith('TILLGATE_') && !value.trim())) delete environment[name];
  }
}
