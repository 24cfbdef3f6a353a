# This file has not been built or run. It installs the same tarball that `npm run pack:try` tests.
FROM node:26-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm run pack && mv dist/tillgate-[0-9]*.tgz /tillgate.tgz

FROM node:26-bookworm-slim
# A volume can be opened only by the major version that made it, so this one stays when the base image moves on.
RUN apt-get update \
  && apt-get install --yes --no-install-recommends postgresql-15 \
  && rm -rf /var/lib/apt/lists/*
RUN --mount=from=build,source=/tillgate.tgz,target=/tmp/tillgate.tgz \
  npm install --global --no-audit --no-fund /tmp/tillgate.tgz \
  && npm cache clean --force \
  && install -d -o node -g node -m 700 /data
USER node
WORKDIR /data
VOLUME /data
ENV TILLGATE_HOST=0.0.0.0 TILLGATE_PORT=8080 TILLGATE_DATA_DIR=/data
EXPOSE 8080
HEALTHCHECK --start-period=30s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${Number(process.env.TILLGATE_PORT) || 8080}/readyz`).then((reply) => process.exit(reply.ok ? 0 : 1))"]
ENTRYPOINT ["tillgate"]
CMD ["serve"]
