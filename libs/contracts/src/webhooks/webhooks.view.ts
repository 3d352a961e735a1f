export class Webhook {
  id!: string;
  url!: string;
  description!: string | null;
  createdAt!: Date;
  /** When it answered 410. It is sent nothing until it is enabled again. Null while it is enabled. */
  disabledAt!: Date | null;
}

export class NewWebhook extends Webhook {
  /** Verifies signatures as Standard Webhooks specifies. It is shown this once. */
  secret!: string;
}

export class DeliveryAttempt {
  at!: string;
  /** The HTTP status of the answer. Null if there was none. */
  status!: number | null;
  /** Null if the attempt succeeded. */
  error!: string | null;
  durationMs!: number;
}

export class Delivery {
  /** Sent as `webhook-id`, and the same on every attempt. */
  id!: string;
  planId!: string;
  status!: 'pending' | 'delivered' | 'failed';
  nextAttemptAt!: Date | null;
  attempts!: DeliveryAttempt[];
}
