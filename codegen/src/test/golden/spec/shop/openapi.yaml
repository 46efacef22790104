openapi: 3.0.3
info: {title: Shop, description: A tiny API with each construct once., version: '1'}
x-sdk: {package: example.shop, root: ShopServices, classPrefix: Shop, namePrefix: shop}
servers: [{url: 'https://shop.example'}]
security: [{bearer: []}]
paths: {}
