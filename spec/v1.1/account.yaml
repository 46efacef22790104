components:
  schemas:
    V1AccountSettings:
      type: object
      properties:
        screen_name: {type: string}
        language: {type: string}
        protected: {type: boolean, x-name: isProtected}
        time_zone: {$ref: '#/components/schemas/V1TimeZone'}
        sleep_time: {$ref: '#/components/schemas/V1SleepTime'}
        trend_location: {type: array, items: {$ref: 'trends.yaml#/components/schemas/V1TrendLocation'}}
        allow_dms_from: {type: string}
        allow_dm_groups_from: {type: string}
        allow_contributor_request: {type: string}
        translator_type: {type: string}
        geo_enabled: {type: boolean}
        always_use_https: {type: boolean}
        use_cookie_personalization: {type: boolean}
        discoverable_by_email: {type: boolean}
        discoverable_by_mobile_phone: {type: boolean}
        display_sensitive_media: {type: boolean}
        show_all_inline_media: {type: boolean}
    V1TimeZone:
      type: object
      properties:
        name: {type: string}
        tzinfo_name: {type: string, description: The IANA name.}
        utc_offset: {type: integer, format: int32, description: In seconds.}
    V1SleepTime:
      type: object
      description: The hours of the day in which notifications are held.
      properties:
        enabled: {type: boolean}
        start_time: {type: integer, format: int32}
        end_time: {type: integer, format: int32}
