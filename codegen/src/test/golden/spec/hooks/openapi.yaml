openapi: 3.0.3
info: {title: Hooks, version: '1'}
x-sdk: {package: example.hooks}
paths: {}
