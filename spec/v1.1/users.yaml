components:
  schemas:
    V1User:
      type: object
      description: An account. Under `trimUser` it has only its id.
      required: [id_str, name, screen_name]
      properties:
        id_str: {type: string, x-name: id, x-number-twin: id}
        name: {type: string}
        screen_name: {type: string, description: 'The handle, without `@`.'}
        created_at: {type: string, format: english-date}
        created_timestamp:
          type: string
          format: epoch-millis
          description: Takes the place of `createdAt` in Account Activity events.
        description: {type: string, description: The bio.}
        location: {type: string, description: Free text.}
        url: {type: string}
        expanded_url: {type: string}
        display_url: {type: string}
        entities: {$ref: '#/components/schemas/V1UserEntities'}
        protected: {type: boolean, x-name: isProtected}
        verified: {type: boolean}
        verified_type: {type: string}
        followers_count: {type: integer}
        friends_count: {type: integer, description: How many accounts it follows.}
        listed_count: {type: integer}
        favourites_count: {type: integer, description: How many tweets it likes.}
        statuses_count: {type: integer, description: Its tweets and retweets.}
        status: {allOf: [{$ref: 'tweets.yaml#/components/schemas/V1Tweet'}], description: Its latest tweet.}
        email: {type: string, description: From `verifyCredentials` with `includeEmail` only.}
        profile_image_url_https: {type: string}
        profile_banner_url: {type: string}
        default_profile: {type: boolean}
        default_profile_image: {type: boolean}
        withheld_in_countries:
          type: array
          items: {type: string}
          description: Country codes. `XX` means everywhere and `XY` a DMCA request.
        withheld_scope: {type: string}
        derived: {allOf: [{$ref: '#/components/schemas/V1DerivedProfile'}], description: Enriched format only.}
        suspended: {type: boolean}
        needs_phone_verification: {type: boolean}
        following: {type: boolean, description: Whether the signed-in user follows it.}
        followed_by: {type: boolean}
        follow_request_sent: {type: boolean}
        live_following: {type: boolean}
        notifications: {type: boolean}
        muting: {type: boolean}
        blocking: {type: boolean}
        blocked_by: {type: boolean}
        # X no longer fills the rest, but archives hold them.
        lang: {type: string}
        time_zone: {type: string}
        utc_offset: {type: integer, format: int32, description: In seconds.}
        profile_location: {$ref: 'geo.yaml#/components/schemas/V1Place'}
        translator_type: {type: string}
        geo_enabled: {type: boolean}
        contributors_enabled: {type: boolean}
        has_extended_profile: {type: boolean}
        is_translator: {type: boolean}
        is_translation_enabled: {type: boolean}
        show_all_inline_media: {type: boolean}
        profile_image_url: {type: string}
        profile_background_image_url: {type: string}
        profile_background_image_url_https: {type: string}
        profile_background_tile: {type: boolean}
        profile_use_background_image: {type: boolean}
        profile_background_color: {type: string}
        profile_link_color: {type: string}
        profile_text_color: {type: string}
        profile_sidebar_border_color: {type: string}
        profile_sidebar_fill_color: {type: string}
    V1UserEntities:
      type: object
      description: The links in a profile's `url` and `description`.
      properties:
        url: {$ref: 'entities.yaml#/components/schemas/V1Entities'}
        description: {$ref: 'entities.yaml#/components/schemas/V1Entities'}
    V1DerivedProfile:
      type: object
      description: What X inferred from a profile.
      properties:
        locations: {type: array, items: {$ref: '#/components/schemas/V1ProfileLocation'}}
        klout: {$ref: 'activity-streams.yaml#/components/schemas/GnipKlout'}
    V1ProfileLocation:
      type: object
      description: A profile's location text, resolved to a place.
      properties:
        full_name: {type: string}
        country: {type: string}
        country_code: {type: string, x-aliases: [countryCode]}
        region: {type: string}
        sub_region: {type: string, x-aliases: [subRegion]}
        locality: {type: string}
        geo: {$ref: 'geo.yaml#/components/schemas/V1Point'}
    V1UserPage:
      description: A page of users.
      allOf:
        - {$ref: 'common.yaml#/components/schemas/V1Cursors'}
        - {type: object, properties: {users: {type: array, items: {$ref: '#/components/schemas/V1User'}}}}
    V1ProfileBanner:
      type: object
      properties:
        sizes:
          type: object
          additionalProperties: {$ref: 'entities.yaml#/components/schemas/V1ImageSize'}
          description: By name, such as `web` or `mobile_retina`.
