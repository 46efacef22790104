components:
  schemas:
    ProblemType:
      description: >-
        A kind of problem that X reports, as the last segment of the problem's type URI. To learn why a call failed,
        pass an `ErrorDetail`'s `type()` to `of`, and compare the result with these constants.
      x-since: 1.1.0
      type: string
      enum:
        [resource-not-found, resource-unavailable, disallowed-resource, not-authorized-for-resource,
         not-authorized-for-field, field-unauthorized, field-hydration-failure, invalid-request, internal-error,
         response-too-large, duplicate-rules, invalid-rules, chat-permissions-unavailable, encryption-required,
         message-request-not-supported, recipient-not-messageable, recipient-xchat-setup-required,
         unencrypted-send-not-allowed, xchat-setup-required, dm-bad-attachment, dm-bad-cta, dm-bad-custom-profile,
         dm-bad-media, dm-bad-quick-reply, dm-bad-url, dm-conversation-name-too-long, dm-conversation-not-found,
         dm-duplicate, dm-inactive-device, dm-not-delivered, dm-not-found, dm-not-owner, dm-participant-not-added,
         dm-participant-not-found, dm-participant-restricted, dm-participant-unavailable, dm-rate-limited,
         dm-recipient-blocks-sender, dm-recipient-cannot-receive, dm-recipient-encrypted-unavailable,
         dm-recipient-not-accepting, dm-recipient-not-found, dm-recipient-restricts-groups, dm-recipient-unavailable,
         dm-request-in-progress, dm-safety-limited, dm-safety-rejected, dm-sender-blocks-recipient,
         dm-sender-declined-dms, dm-sender-dms-closed, dm-sender-encrypted-unavailable, dm-sender-not-in-conversation,
         dm-sender-not-permitted, dm-sender-not-verified, dm-sender-phone-required, dm-sender-read-only,
         dm-sender-unavailable, dm-text-empty, dm-text-too-long, dm-too-few-participants, dm-too-many-participants,
         dm-unsupported-message]
