# Untried: see docs/operators/deployment.md.
FROM node:24-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm pack --pack-destination /tmp

FROM node:24-bookworm-slim
WORKDIR /opt/statecraft
RUN --mount=from=build,source=/tmp,target=/package \
  npm install --no-audit --no-fund /package/statecraft-*.tgz && npm cache clean --force \
  && install -d -o node -m 700 /data
USER node
ENV STATECRAFT_HOST=0.0.0.0 STATECRAFT_DATA=/data PATH=/opt/statecraft/node_modules/.bin:$PATH
VOLUME /data
EXPOSE 3000
CMD ["statecraft", "serve", "--no-demo"]
