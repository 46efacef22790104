openapi: 3.0.3
info:
  title: X API v2
  description: The current X API.
  version: '2'
x-sdk:
  package: dev.xsdk.v2
  root: V2Services
x-ends:
  legacy-dms:
    what: legacy Direct Messages
    date: '2026-12-09'
    note: Messages now go through Chat, and `XChat` in x-sdk-chat does its encryption.
  account-activity:
    what: Account Activity
    date: '2027-01-01'
    note: X Activity delivers the same events to the same webhook.
  per-user-broadcasts:
    what: the per-user routes for broadcasts and sources
    date: '2027-01-01'
    note: Use `client.broadcasts()` and `client.sources()`.
    paths: ['/2/users/{id}/broadcasts', '/2/users/{id}/sources']
  stream-key-source:
    what: the use of a stream key as `source_id`
    date: '2027-01-01'
    note: Give the source's id, which `client.sources().list()` has.
  recurring-broadcasts:
    what: recurring broadcast schedules
    note: Schedule each broadcast by itself.
  oauth1:
    what: OAuth 1.0a
    date: '2027-01-31'
    note: >-
      Act as a user with OAuth 2, which works with v2 only. `OAuth2Flow.exchange`, which trades an old token for OAuth 2
      tokens, has the same end date.
servers:
  - url: https://api.x.com
tags:
  - name: accountActivity
    description: Subscribes a webhook to everything that happens to an account. X is replacing this with `activity`.
  - name: activity
    description: 'Subscribes to single kinds of event, delivered to a webhook or on the activity stream.'
  - {name: amplify, x-since: 1.1.0, description: Offers a publisher's videos to the sponsors of pre-roll ads.}
  - {name: analytics, description: How the signed-in user's tweets and videos performed over time.}
  - {name: articles, description: Writes long-form articles.}
  - {name: bookmarks, description: 'The signed-in user''s saved tweets, and their folders.'}
  - {name: bots, x-since: 1.1.0, description: Makes and manages the bot accounts of the app's project.}
  - name: broadcasts
    description: 'Starts, schedules and ends the signed-in user''s live video, and moderates its chat.'
  - {name: calls, x-since: 1.1.0, description: 'Starts, schedules and joins voice and video calls.'}
  - name: chat
    description: 'Carries X Chat''s conversations as X stores them, encrypted. The `x-sdk-chat` module encrypts, decrypts and signs for you.'
  - {name: communities, description: Finds groups that people post in.}
  - name: communityNotes
    description: 'Writes notes that add context to tweets, for accounts enrolled as automated note writers.'
  - name: compliance
    description: Batch jobs that tell which stored tweets and users must be removed.
    x-extended: true
  - {name: connections, description: 'The app''s stream connections, past and present.'}
  - {name: developerAccount, x-since: 1.1.0, description: Finds or opens the developer account that pays for a user's calls.}
  - {name: directMessages, description: Reads and sends unencrypted direct messages.}
  - {name: drafts, x-since: 1.1.0, description: Keeps unpublished tweets in the signed-in user's drafts.}
  - {name: lists, description: Reads and manages lists of accounts.}
  - {name: media, description: 'Uploads, describes and looks up photos and videos.', x-extended: true}
  - {name: mediaLibrary, x-since: 1.1.0, description: 'Keeps uploads in a publisher''s Media Library, and sets which ads run on them.'}
  - {name: meta, description: Facts about the API itself.}
  - {name: news, description: Stories that X summarises from tweets.}
  - {name: powerstreamRules, description: The rules that decide what Powerstream delivers. X allows 50 calls a day.}
  - {name: rules, description: The rules that decide what the filtered stream delivers., x-extended: true}
  - {name: sources, x-since: 1.1.0, description: Manages the RTMP addresses that an encoder sends a user's live video to.}
  - {name: spaces, description: Finds live and scheduled audio conversations.}
  - {name: streams, description: Long-lived connections that deliver events as they happen.}
  - {name: trends, description: What people are posting about.}
  - {name: tweets, description: 'Reads, searches, posts and reacts to tweets.', x-extended: true}
  - {name: usage, description: How much of its cap a project has read.}
  - {name: users, description: 'Reads accounts and their timelines, and follows and mutes them.'}
  - {name: webhooks, description: Registers the addresses that X delivers events to., x-extended: true}
paths:
  /2/account_activity/webhooks/{webhook_id}/subscriptions/all:
    $ref: account-activity.yaml#/paths/~12~1account_activity~1webhooks~1%7Bwebhook_id%7D~1subscriptions~1all
  /2/account_activity/webhooks/{webhook_id}/subscriptions/all/list:
    $ref: account-activity.yaml#/paths/~12~1account_activity~1webhooks~1%7Bwebhook_id%7D~1subscriptions~1all~1list
  /2/account_activity/webhooks/{webhook_id}/subscriptions/{user_id}/all:
    $ref: account-activity.yaml#/paths/~12~1account_activity~1webhooks~1%7Bwebhook_id%7D~1subscriptions~1%7Buser_id%7D~1all
  /2/account_activity/subscriptions/count:
    $ref: account-activity.yaml#/paths/~12~1account_activity~1subscriptions~1count
  /2/activity/subscriptions:
    $ref: activity.yaml#/paths/~12~1activity~1subscriptions
  /2/activity/subscriptions/{id}:
    $ref: activity.yaml#/paths/~12~1activity~1subscriptions~1%7Bid%7D
  /2/tweets/analytics:
    $ref: analytics.yaml#/paths/~12~1tweets~1analytics
  /2/media/analytics:
    $ref: analytics.yaml#/paths/~12~1media~1analytics
  /2/articles/draft:
    $ref: articles.yaml#/paths/~12~1articles~1draft
  /2/articles/{id}/publish:
    $ref: articles.yaml#/paths/~12~1articles~1%7Bid%7D~1publish
  /2/users/{user_id}/bookmarks:
    $ref: bookmarks.yaml#/paths/~12~1users~1%7Buser_id%7D~1bookmarks
  /2/users/{user_id}/bookmarks/{tweet_id}:
    $ref: bookmarks.yaml#/paths/~12~1users~1%7Buser_id%7D~1bookmarks~1%7Btweet_id%7D
  /2/users/{user_id}/bookmarks/folders:
    $ref: bookmarks.yaml#/paths/~12~1users~1%7Buser_id%7D~1bookmarks~1folders
  /2/users/{user_id}/bookmarks/folders/{folder_id}:
    $ref: bookmarks.yaml#/paths/~12~1users~1%7Buser_id%7D~1bookmarks~1folders~1%7Bfolder_id%7D
  /2/bots:
    $ref: bots.yaml#/paths/~12~1bots
  /2/bots/{id}:
    $ref: bots.yaml#/paths/~12~1bots~1%7Bid%7D
  /2/bots/{id}/token:
    $ref: bots.yaml#/paths/~12~1bots~1%7Bid%7D~1token
  /2/broadcasts/{id}/chat:
    $ref: broadcast-chat.yaml#/paths/~12~1broadcasts~1%7Bid%7D~1chat
  /2/broadcasts/{id}/chat/{message_id}:
    $ref: broadcast-chat.yaml#/paths/~12~1broadcasts~1%7Bid%7D~1chat~1%7Bmessage_id%7D
  /2/broadcasts/{id}/chat/mutes:
    $ref: broadcast-chat.yaml#/paths/~12~1broadcasts~1%7Bid%7D~1chat~1mutes
  /2/broadcasts/{id}/chat/mutes/{user_id}:
    $ref: broadcast-chat.yaml#/paths/~12~1broadcasts~1%7Bid%7D~1chat~1mutes~1%7Buser_id%7D
  /2/broadcasts/chat/mutes:
    $ref: broadcast-chat.yaml#/paths/~12~1broadcasts~1chat~1mutes
  /2/broadcasts/chat/mutes/{user_id}:
    $ref: broadcast-chat.yaml#/paths/~12~1broadcasts~1chat~1mutes~1%7Buser_id%7D
  /2/broadcasts/chat/moderators:
    $ref: broadcast-chat.yaml#/paths/~12~1broadcasts~1chat~1moderators
  /2/broadcasts/chat/moderators/{user_id}:
    $ref: broadcast-chat.yaml#/paths/~12~1broadcasts~1chat~1moderators~1%7Buser_id%7D
  /2/broadcasts:
    $ref: broadcasts.yaml#/paths/~12~1broadcasts
  /2/broadcasts/{id}:
    $ref: broadcasts.yaml#/paths/~12~1broadcasts~1%7Bid%7D
  /2/broadcasts/{id}/state:
    $ref: broadcasts.yaml#/paths/~12~1broadcasts~1%7Bid%7D~1state
  /2/broadcasts/categories:
    $ref: broadcasts.yaml#/paths/~12~1broadcasts~1categories
  /2/broadcasts/scheduled:
    $ref: broadcasts.yaml#/paths/~12~1broadcasts~1scheduled
  /2/broadcasts/scheduled/{id}:
    $ref: broadcasts.yaml#/paths/~12~1broadcasts~1scheduled~1%7Bid%7D
  /2/broadcasts/scheduled/{id}/live:
    $ref: broadcasts.yaml#/paths/~12~1broadcasts~1scheduled~1%7Bid%7D~1live
  /2/calls:
    $ref: calls.yaml#/paths/~12~1calls
  /2/calls/{id}:
    $ref: calls.yaml#/paths/~12~1calls~1%7Bid%7D
  /2/calls/{id}/join:
    $ref: calls.yaml#/paths/~12~1calls~1%7Bid%7D~1join
  /2/calls/{id}/leave:
    $ref: calls.yaml#/paths/~12~1calls~1%7Bid%7D~1leave
  /2/calls/scheduled:
    $ref: calls.yaml#/paths/~12~1calls~1scheduled
  /2/calls/scheduled/{id}:
    $ref: calls.yaml#/paths/~12~1calls~1scheduled~1%7Bid%7D
  /2/calls/scheduled/{id}/rsvp:
    $ref: calls.yaml#/paths/~12~1calls~1scheduled~1%7Bid%7D~1rsvp
  /2/chat/conversations/{id}/read:
    $ref: chat-actions.yaml#/paths/~12~1chat~1conversations~1%7Bid%7D~1read
  /2/chat/conversations/{id}/unread:
    $ref: chat-actions.yaml#/paths/~12~1chat~1conversations~1%7Bid%7D~1unread
  /2/chat/conversations/{id}/typing:
    $ref: chat-actions.yaml#/paths/~12~1chat~1conversations~1%7Bid%7D~1typing
  /2/chat/conversations/{id}/archive:
    $ref: chat-actions.yaml#/paths/~12~1chat~1conversations~1%7Bid%7D~1archive
  /2/chat/conversations/{id}/unarchive:
    $ref: chat-actions.yaml#/paths/~12~1chat~1conversations~1%7Bid%7D~1unarchive
  /2/chat/conversations/{id}/mute:
    $ref: chat-actions.yaml#/paths/~12~1chat~1conversations~1%7Bid%7D~1mute
  /2/chat/conversations/{id}/unmute:
    $ref: chat-actions.yaml#/paths/~12~1chat~1conversations~1%7Bid%7D~1unmute
  /2/chat/conversations/{id}/delete:
    $ref: chat-actions.yaml#/paths/~12~1chat~1conversations~1%7Bid%7D~1delete
  /2/chat/conversations/{id}/message_ttl:
    $ref: chat-actions.yaml#/paths/~12~1chat~1conversations~1%7Bid%7D~1message_ttl
  /2/chat/conversations/{id}/message_ttl/remove:
    $ref: chat-actions.yaml#/paths/~12~1chat~1conversations~1%7Bid%7D~1message_ttl~1remove
  /2/chat/conversations/{id}/screen_capture:
    $ref: chat-actions.yaml#/paths/~12~1chat~1conversations~1%7Bid%7D~1screen_capture
  /2/chat/conversations/group/initialize:
    $ref: chat-groups.yaml#/paths/~12~1chat~1conversations~1group~1initialize
  /2/chat/conversations/group:
    $ref: chat-groups.yaml#/paths/~12~1chat~1conversations~1group
  /2/chat/conversations/{id}/members:
    $ref: chat-groups.yaml#/paths/~12~1chat~1conversations~1%7Bid%7D~1members
  /2/chat/conversations/{id}/members/remove:
    $ref: chat-groups.yaml#/paths/~12~1chat~1conversations~1%7Bid%7D~1members~1remove
  /2/chat/conversations/{id}/admins:
    $ref: chat-groups.yaml#/paths/~12~1chat~1conversations~1%7Bid%7D~1admins
  /2/chat/conversations/{id}/admins/remove:
    $ref: chat-groups.yaml#/paths/~12~1chat~1conversations~1%7Bid%7D~1admins~1remove
  /2/chat/conversations/{id}/admin_settings:
    $ref: chat-groups.yaml#/paths/~12~1chat~1conversations~1%7Bid%7D~1admin_settings
  /2/chat/conversations/{id}/admin_requests:
    $ref: chat-groups.yaml#/paths/~12~1chat~1conversations~1%7Bid%7D~1admin_requests
  /2/chat/conversations/{id}/admin_requests/{user_id}/approve:
    $ref: chat-groups.yaml#/paths/~12~1chat~1conversations~1%7Bid%7D~1admin_requests~1%7Buser_id%7D~1approve
  /2/chat/conversations/{id}/admin_requests/{user_id}/reject:
    $ref: chat-groups.yaml#/paths/~12~1chat~1conversations~1%7Bid%7D~1admin_requests~1%7Buser_id%7D~1reject
  /2/chat/conversations/{id}/invite:
    $ref: chat-groups.yaml#/paths/~12~1chat~1conversations~1%7Bid%7D~1invite
  /2/chat/conversations/{id}/invite/disable:
    $ref: chat-groups.yaml#/paths/~12~1chat~1conversations~1%7Bid%7D~1invite~1disable
  /2/chat/conversations/{id}/invites/{token}:
    $ref: chat-groups.yaml#/paths/~12~1chat~1conversations~1%7Bid%7D~1invites~1%7Btoken%7D
  /2/chat/conversations/{id}/join_requests:
    $ref: chat-groups.yaml#/paths/~12~1chat~1conversations~1%7Bid%7D~1join_requests
  /2/chat/conversations/{id}/join_requests/reject:
    $ref: chat-groups.yaml#/paths/~12~1chat~1conversations~1%7Bid%7D~1join_requests~1reject
  /2/chat/message_requests:
    $ref: chat-inbox.yaml#/paths/~12~1chat~1message_requests
  /2/chat/message_requests/{id}:
    $ref: chat-inbox.yaml#/paths/~12~1chat~1message_requests~1%7Bid%7D
  /2/chat/message_requests/{id}/accept:
    $ref: chat-inbox.yaml#/paths/~12~1chat~1message_requests~1%7Bid%7D~1accept
  /2/chat/settings:
    $ref: chat-inbox.yaml#/paths/~12~1chat~1settings
  /2/chat/conversations/{id}/keys:
    $ref: chat-keys.yaml#/paths/~12~1chat~1conversations~1%7Bid%7D~1keys
  /2/users/{user_id}/public_keys:
    $ref: chat-keys.yaml#/paths/~12~1users~1%7Buser_id%7D~1public_keys
  /2/users/public_keys:
    $ref: chat-keys.yaml#/paths/~12~1users~1public_keys
  /2/chat/features:
    $ref: chat-keys.yaml#/paths/~12~1chat~1features
  /2/chat/media/upload/initialize:
    $ref: chat-media.yaml#/paths/~12~1chat~1media~1upload~1initialize
  /2/chat/media/upload/{session_id}/append:
    $ref: chat-media.yaml#/paths/~12~1chat~1media~1upload~1%7Bsession_id%7D~1append
  /2/chat/media/upload/{session_id}/finalize:
    $ref: chat-media.yaml#/paths/~12~1chat~1media~1upload~1%7Bsession_id%7D~1finalize
  /2/chat/media/{conversation_id}/{media_hash_key}:
    $ref: chat-media.yaml#/paths/~12~1chat~1media~1%7Bconversation_id%7D~1%7Bmedia_hash_key%7D
  /2/chat/conversations/{id}/events:
    $ref: chat-messages.yaml#/paths/~12~1chat~1conversations~1%7Bid%7D~1events
  /2/chat/conversations/{id}/pinned_messages:
    $ref: chat-messages.yaml#/paths/~12~1chat~1conversations~1%7Bid%7D~1pinned_messages
  /2/chat/conversations/{id}/messages:
    $ref: chat-messages.yaml#/paths/~12~1chat~1conversations~1%7Bid%7D~1messages
  /2/chat/conversations/{id}/messages/delete:
    $ref: chat-messages.yaml#/paths/~12~1chat~1conversations~1%7Bid%7D~1messages~1delete
  /2/chat/conversations:
    $ref: chat.yaml#/paths/~12~1chat~1conversations
  /2/chat/conversations/{id}:
    $ref: chat.yaml#/paths/~12~1chat~1conversations~1%7Bid%7D
  /2/communities/{id}:
    $ref: communities.yaml#/paths/~12~1communities~1%7Bid%7D
  /2/communities/search:
    $ref: communities.yaml#/paths/~12~1communities~1search
  /2/notes:
    $ref: community-notes.yaml#/paths/~12~1notes
  /2/notes/{id}:
    $ref: community-notes.yaml#/paths/~12~1notes~1%7Bid%7D
  /2/notes/evaluate:
    $ref: community-notes.yaml#/paths/~12~1notes~1evaluate
  /2/notes/search/notes_written:
    $ref: community-notes.yaml#/paths/~12~1notes~1search~1notes_written
  /2/notes/search/posts_eligible_for_notes:
    $ref: community-notes.yaml#/paths/~12~1notes~1search~1posts_eligible_for_notes
  /2/compliance/jobs:
    $ref: compliance.yaml#/paths/~12~1compliance~1jobs
  /2/compliance/jobs/{id}:
    $ref: compliance.yaml#/paths/~12~1compliance~1jobs~1%7Bid%7D
  /2/compliance/jobs/{id}/upload:
    $ref: compliance.yaml#/paths/~12~1compliance~1jobs~1%7Bid%7D~1upload
  /2/compliance/jobs/{id}/download:
    $ref: compliance.yaml#/paths/~12~1compliance~1jobs~1%7Bid%7D~1download
  /2/connections:
    $ref: connections.yaml#/paths/~12~1connections
  /2/connections/all:
    $ref: connections.yaml#/paths/~12~1connections~1all
  /2/connections/{endpoint}:
    $ref: connections.yaml#/paths/~12~1connections~1%7Bendpoint%7D
  /2/account:
    $ref: developer-account.yaml#/paths/~12~1account
  /2/dm_events:
    $ref: direct-messages.yaml#/paths/~12~1dm_events
  /2/dm_events/{id}:
    $ref: direct-messages.yaml#/paths/~12~1dm_events~1%7Bid%7D
  /2/dm_conversations/with/{participant_id}/dm_events:
    $ref: direct-messages.yaml#/paths/~12~1dm_conversations~1with~1%7Bparticipant_id%7D~1dm_events
  /2/dm_conversations/{conversation_id}/dm_events:
    $ref: direct-messages.yaml#/paths/~12~1dm_conversations~1%7Bconversation_id%7D~1dm_events
  /2/dm_conversations/with/{participant_id}/messages:
    $ref: direct-messages.yaml#/paths/~12~1dm_conversations~1with~1%7Bparticipant_id%7D~1messages
  /2/dm_conversations/{conversation_id}/messages:
    $ref: direct-messages.yaml#/paths/~12~1dm_conversations~1%7Bconversation_id%7D~1messages
  /2/dm_conversations:
    $ref: direct-messages.yaml#/paths/~12~1dm_conversations
  /2/dm_conversations/media/{event_id}/{media_id}/{resource_id}:
    $ref: direct-messages.yaml#/paths/~12~1dm_conversations~1media~1%7Bevent_id%7D~1%7Bmedia_id%7D~1%7Bresource_id%7D
  /2/users/{user_id}/dm/block:
    $ref: direct-messages.yaml#/paths/~12~1users~1%7Buser_id%7D~1dm~1block
  /2/users/{user_id}/dm/unblock:
    $ref: direct-messages.yaml#/paths/~12~1users~1%7Buser_id%7D~1dm~1unblock
  /2/posts/drafts:
    $ref: drafts.yaml#/paths/~12~1posts~1drafts
  /2/posts/drafts/{id}:
    $ref: drafts.yaml#/paths/~12~1posts~1drafts~1%7Bid%7D
  /2/lists:
    $ref: lists.yaml#/paths/~12~1lists
  /2/lists/{id}:
    $ref: lists.yaml#/paths/~12~1lists~1%7Bid%7D
  /2/lists/{id}/tweets:
    $ref: lists.yaml#/paths/~12~1lists~1%7Bid%7D~1tweets
  /2/lists/{id}/followers:
    $ref: lists.yaml#/paths/~12~1lists~1%7Bid%7D~1followers
  /2/lists/{id}/members:
    $ref: lists.yaml#/paths/~12~1lists~1%7Bid%7D~1members
  /2/lists/{id}/members/{user_id}:
    $ref: lists.yaml#/paths/~12~1lists~1%7Bid%7D~1members~1%7Buser_id%7D
  /2/users/{user_id}/owned_lists:
    $ref: lists.yaml#/paths/~12~1users~1%7Buser_id%7D~1owned_lists
  /2/users/{user_id}/list_memberships:
    $ref: lists.yaml#/paths/~12~1users~1%7Buser_id%7D~1list_memberships
  /2/users/{user_id}/followed_lists:
    $ref: lists.yaml#/paths/~12~1users~1%7Buser_id%7D~1followed_lists
  /2/users/{user_id}/followed_lists/{list_id}:
    $ref: lists.yaml#/paths/~12~1users~1%7Buser_id%7D~1followed_lists~1%7Blist_id%7D
  /2/users/{user_id}/pinned_lists:
    $ref: lists.yaml#/paths/~12~1users~1%7Buser_id%7D~1pinned_lists
  /2/users/{user_id}/pinned_lists/{list_id}:
    $ref: lists.yaml#/paths/~12~1users~1%7Buser_id%7D~1pinned_lists~1%7Blist_id%7D
  /2/media/library:
    $ref: media-library.yaml#/paths/~12~1media~1library
  /2/media/library/{media_key}:
    $ref: media-library.yaml#/paths/~12~1media~1library~1%7Bmedia_key%7D
  /2/media/library/categories:
    $ref: media-library.yaml#/paths/~12~1media~1library~1categories
  /2/media/amplify/programs:
    $ref: media-library.yaml#/paths/~12~1media~1amplify~1programs
  /2/media/amplify/programs/{program_id}:
    $ref: media-library.yaml#/paths/~12~1media~1amplify~1programs~1%7Bprogram_id%7D
  /2/media/amplify/programs/{program_id}/posts:
    $ref: media-library.yaml#/paths/~12~1media~1amplify~1programs~1%7Bprogram_id%7D~1posts
  /2/media/amplify/posts:
    $ref: media-library.yaml#/paths/~12~1media~1amplify~1posts
  /2/media/upload:
    $ref: media-uploads.yaml#/paths/~12~1media~1upload
  /2/media/upload/initialize:
    $ref: media-uploads.yaml#/paths/~12~1media~1upload~1initialize
  /2/media/upload/{id}/append:
    $ref: media-uploads.yaml#/paths/~12~1media~1upload~1%7Bid%7D~1append
  /2/media/upload/{id}/finalize:
    $ref: media-uploads.yaml#/paths/~12~1media~1upload~1%7Bid%7D~1finalize
  /2/media/metadata:
    $ref: media-uploads.yaml#/paths/~12~1media~1metadata
  /2/media/subtitles:
    $ref: media-uploads.yaml#/paths/~12~1media~1subtitles
  /2/media/{media_key}:
    $ref: media.yaml#/paths/~12~1media~1%7Bmedia_key%7D
  /2/media:
    $ref: media.yaml#/paths/~12~1media
  /2/openapi.json:
    $ref: meta.yaml#/paths/~12~1openapi.json
  /2/news/{id}:
    $ref: news.yaml#/paths/~12~1news~1%7Bid%7D
  /2/news/search:
    $ref: news.yaml#/paths/~12~1news~1search
  /2/powerstream/rules:
    $ref: powerstream-rules.yaml#/paths/~12~1powerstream~1rules
  /2/tweets/search/stream/rules:
    $ref: rules.yaml#/paths/~12~1tweets~1search~1stream~1rules
  /2/tweets/search/stream/rules/counts:
    $ref: rules.yaml#/paths/~12~1tweets~1search~1stream~1rules~1counts
  /2/sources:
    $ref: sources.yaml#/paths/~12~1sources
  /2/sources/{id}:
    $ref: sources.yaml#/paths/~12~1sources~1%7Bid%7D
  /2/sources/{id}/stream_key:
    $ref: sources.yaml#/paths/~12~1sources~1%7Bid%7D~1stream_key
  /2/region:
    $ref: sources.yaml#/paths/~12~1region
  /2/spaces/{id}:
    $ref: spaces.yaml#/paths/~12~1spaces~1%7Bid%7D
  /2/spaces:
    $ref: spaces.yaml#/paths/~12~1spaces
  /2/spaces/by/creator_ids:
    $ref: spaces.yaml#/paths/~12~1spaces~1by~1creator_ids
  /2/spaces/search:
    $ref: spaces.yaml#/paths/~12~1spaces~1search
  /2/spaces/{id}/buyers:
    $ref: spaces.yaml#/paths/~12~1spaces~1%7Bid%7D~1buyers
  /2/spaces/{id}/tweets:
    $ref: spaces.yaml#/paths/~12~1spaces~1%7Bid%7D~1tweets
  /2/tweets/search/stream:
    $ref: streams.yaml#/paths/~12~1tweets~1search~1stream
  /2/tweets/sample/stream:
    $ref: streams.yaml#/paths/~12~1tweets~1sample~1stream
  /2/tweets/sample10/stream:
    $ref: streams.yaml#/paths/~12~1tweets~1sample10~1stream
  /2/tweets/firehose/stream:
    $ref: streams.yaml#/paths/~12~1tweets~1firehose~1stream
  /2/tweets/firehose/stream/lang/en:
    $ref: streams.yaml#/paths/~12~1tweets~1firehose~1stream~1lang~1en
  /2/tweets/firehose/stream/lang/ja:
    $ref: streams.yaml#/paths/~12~1tweets~1firehose~1stream~1lang~1ja
  /2/tweets/firehose/stream/lang/ko:
    $ref: streams.yaml#/paths/~12~1tweets~1firehose~1stream~1lang~1ko
  /2/tweets/firehose/stream/lang/pt:
    $ref: streams.yaml#/paths/~12~1tweets~1firehose~1stream~1lang~1pt
  /2/likes/firehose/stream:
    $ref: streams.yaml#/paths/~12~1likes~1firehose~1stream
  /2/likes/sample10/stream:
    $ref: streams.yaml#/paths/~12~1likes~1sample10~1stream
  /2/tweets/compliance/stream:
    $ref: streams.yaml#/paths/~12~1tweets~1compliance~1stream
  /2/users/compliance/stream:
    $ref: streams.yaml#/paths/~12~1users~1compliance~1stream
  /2/likes/compliance/stream:
    $ref: streams.yaml#/paths/~12~1likes~1compliance~1stream
  /2/tweets/label/stream:
    $ref: streams.yaml#/paths/~12~1tweets~1label~1stream
  /2/activity/stream:
    $ref: streams.yaml#/paths/~12~1activity~1stream
  /2/powerstream:
    $ref: streams.yaml#/paths/~12~1powerstream
  /2/trends/by/woeid/{woeid}:
    $ref: trends.yaml#/paths/~12~1trends~1by~1woeid~1%7Bwoeid%7D
  /2/trends/locations:
    $ref: trends.yaml#/paths/~12~1trends~1locations
  /2/users/personalized_trends:
    $ref: trends.yaml#/paths/~12~1users~1personalized_trends
  /2/tweets/{id}/quote_tweets:
    $ref: tweet-reactions.yaml#/paths/~12~1tweets~1%7Bid%7D~1quote_tweets
  /2/tweets/{id}/retweets:
    $ref: tweet-reactions.yaml#/paths/~12~1tweets~1%7Bid%7D~1retweets
  /2/tweets/{id}/retweeted_by:
    $ref: tweet-reactions.yaml#/paths/~12~1tweets~1%7Bid%7D~1retweeted_by
  /2/tweets/{id}/liking_users:
    $ref: tweet-reactions.yaml#/paths/~12~1tweets~1%7Bid%7D~1liking_users
  /2/tweets/{id}/hidden:
    $ref: tweet-reactions.yaml#/paths/~12~1tweets~1%7Bid%7D~1hidden
  /2/users/{user_id}/likes:
    $ref: tweet-reactions.yaml#/paths/~12~1users~1%7Buser_id%7D~1likes
  /2/users/{user_id}/likes/{tweet_id}:
    $ref: tweet-reactions.yaml#/paths/~12~1users~1%7Buser_id%7D~1likes~1%7Btweet_id%7D
  /2/users/{user_id}/retweets:
    $ref: tweet-reactions.yaml#/paths/~12~1users~1%7Buser_id%7D~1retweets
  /2/users/{user_id}/retweets/{tweet_id}:
    $ref: tweet-reactions.yaml#/paths/~12~1users~1%7Buser_id%7D~1retweets~1%7Btweet_id%7D
  /2/tweets/search/recent:
    $ref: tweet-search.yaml#/paths/~12~1tweets~1search~1recent
  /2/tweets/search/all:
    $ref: tweet-search.yaml#/paths/~12~1tweets~1search~1all
  /2/tweets/counts/recent:
    $ref: tweet-search.yaml#/paths/~12~1tweets~1counts~1recent
  /2/tweets/counts/all:
    $ref: tweet-search.yaml#/paths/~12~1tweets~1counts~1all
  /2/tweets/{id}:
    $ref: tweets.yaml#/paths/~12~1tweets~1%7Bid%7D
  /2/tweets:
    $ref: tweets.yaml#/paths/~12~1tweets
  /2/usage/tweets:
    $ref: usage.yaml#/paths/~12~1usage~1tweets
  /2/usage/credits:
    $ref: usage.yaml#/paths/~12~1usage~1credits
  /2/users/{id}/followers:
    $ref: user-relations.yaml#/paths/~12~1users~1%7Bid%7D~1followers
  /2/users/{id}/following:
    $ref: user-relations.yaml#/paths/~12~1users~1%7Bid%7D~1following
  /2/users/{id}/following/{target_user_id}:
    $ref: user-relations.yaml#/paths/~12~1users~1%7Bid%7D~1following~1%7Btarget_user_id%7D
  /2/users/me/followers:
    $ref: user-relations.yaml#/paths/~12~1users~1me~1followers
  /2/users/me/following:
    $ref: user-relations.yaml#/paths/~12~1users~1me~1following
  /2/users/{id}/muting:
    $ref: user-relations.yaml#/paths/~12~1users~1%7Bid%7D~1muting
  /2/users/{id}/muting/{target_user_id}:
    $ref: user-relations.yaml#/paths/~12~1users~1%7Bid%7D~1muting~1%7Btarget_user_id%7D
  /2/users/{id}/blocking:
    $ref: user-relations.yaml#/paths/~12~1users~1%7Bid%7D~1blocking
  /2/users/{id}/blocking/{target_user_id}:
    $ref: user-relations.yaml#/paths/~12~1users~1%7Bid%7D~1blocking~1%7Btarget_user_id%7D
  /2/users/{id}/tweets:
    $ref: user-timelines.yaml#/paths/~12~1users~1%7Bid%7D~1tweets
  /2/users/{id}/mentions:
    $ref: user-timelines.yaml#/paths/~12~1users~1%7Bid%7D~1mentions
  /2/users/{id}/timelines/reverse_chronological:
    $ref: user-timelines.yaml#/paths/~12~1users~1%7Bid%7D~1timelines~1reverse_chronological
  /2/users/{id}/liked_tweets:
    $ref: user-timelines.yaml#/paths/~12~1users~1%7Bid%7D~1liked_tweets
  /2/users/reposts_of_me:
    $ref: user-timelines.yaml#/paths/~12~1users~1reposts_of_me
  /2/users/{id}:
    $ref: users.yaml#/paths/~12~1users~1%7Bid%7D
  /2/users/by/username/{username}:
    $ref: users.yaml#/paths/~12~1users~1by~1username~1%7Busername%7D
  /2/users:
    $ref: users.yaml#/paths/~12~1users
  /2/users/by:
    $ref: users.yaml#/paths/~12~1users~1by
  /2/users/me:
    $ref: users.yaml#/paths/~12~1users~1me
  /2/users/search:
    $ref: users.yaml#/paths/~12~1users~1search
  /2/users/{id}/affiliates:
    $ref: users.yaml#/paths/~12~1users~1%7Bid%7D~1affiliates
  /2/webhooks:
    $ref: webhooks.yaml#/paths/~12~1webhooks
  /2/webhooks/{id}:
    $ref: webhooks.yaml#/paths/~12~1webhooks~1%7Bid%7D
  /2/webhooks/replay:
    $ref: webhooks.yaml#/paths/~12~1webhooks~1replay
  /2/tweets/search/webhooks:
    $ref: webhooks.yaml#/paths/~12~1tweets~1search~1webhooks
  /2/tweets/search/webhooks/{id}:
    $ref: webhooks.yaml#/paths/~12~1tweets~1search~1webhooks~1%7Bid%7D
components:
  securitySchemes:
    bearer: {type: http, scheme: bearer, description: An app's own token.}
    oauth1: {type: http, scheme: OAuth, description: A user's OAuth 1.0a token., x-ends: oauth1}
    oauth2:
      type: oauth2
      description: A user's OAuth 2 token.
      flows:
        authorizationCode:
          authorizationUrl: https://x.com/i/oauth2/authorize
          tokenUrl: https://api.x.com/2/oauth2/token
          scopes:
            block.read: Read blocks.
            block.write: Make and change blocks.
            bookmark.read: Read bookmarks.
            bookmark.write: Make and change bookmarks.
            broadcast.read: Read broadcasts.
            broadcast.write: Make and change broadcasts.
            calls.join: Join calls.
            calls.read: Read calls.
            calls.write: Make and change calls.
            developer.read: Read the developer account.
            developer.write: Make and change the developer account.
            dm.read: Read messages.
            dm.write: Make and change messages.
            follows.read: Read follows.
            follows.write: Make and change follows.
            like.read: Read likes.
            like.write: Make and change likes.
            list.read: Read lists.
            list.write: Make and change lists.
            media.library.read: Read the media library.
            media.library.write: Make and change the media library.
            media.write: Make and change uploads.
            mute.read: Read mutes.
            mute.write: Make and change mutes.
            offline.access: Get a refresh token.
            space.read: Read Spaces.
            timeline.read: Read timelines.
            tweet.moderate.write: Hide replies.
            tweet.read: Read tweets.
            tweet.write: Make and change tweets.
            users.email: Read the user's email address.
            users.read: Read accounts.
  # What no path refers to.
  schemas:
    ComplianceResult: {$ref: 'compliance.yaml#/components/schemas/ComplianceResult'}
    ProblemType: {$ref: 'problems.yaml#/components/schemas/ProblemType'}
