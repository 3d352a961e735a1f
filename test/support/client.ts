/** Calls a Haulplan API. `send` returns any answer; the others return the body of a success, or throw. */
export function clientOf(url, key) {
  async function send(method, path, body?, headers = {}) {
    const isRaw = typeof body === 'string' || body instanceof Uint8Array || body instanceof FormData;
    const isJson = body !== undefined && !isRaw;
    const response = await fetch(url + path, {
      method,
      headers: {
        ...(key && { authorization: `Bearer ${key}` }),
        ...(isJson && { 'content-type': 'application/json' }),
        ...headers,
      },
      body: isJson ? JSON.stringify(body) : body,
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const text = bytes.toString();
    return {
      status: response.status,
      headers: response.headers,
      bytes,
      body: text && /json/.test(response.headers.get('content-type')) ? JSON.parse(text) : text,
    };
  }

  const succeeding = (method) => async (path, body?, headers?) => {
    const answer = await send(method, path, body, headers);
    if (answer.status < 300) return answer.body;
    throw new Error(`${method} ${path} answered ${answer.status}: ${JSON.stringify(answer.body)}`);
  };
  const [get, post, put, remove] = ['GET', 'POST', 'PUT', 'DELETE'].map(succeeding);
  const withQuery = (path, query) => `${path}${path.includes('?') ? '&' : '?'}${query}`;

  return {
    url,
    key,
    send,
    get,
    post,
    put,
    delete: remove,
    as: (otherKey) => clientOf(url, otherKey),
    /** Submits, and returns the finished plan. */
    plan: (path, body?) => post(withQuery(path, 'wait=50'), body),
    async list(path, limit = 1000) {
      const items = [];
      for (let cursor = ''; cursor !== null;) {
        const page = await get(withQuery(path, `limit=${limit}${cursor}`));
        items.push(...page.items);
        cursor = page.nextCursor && `&cursor=${page.nextCursor}`;
      }
      return items;
    },
    /** The `errors` of a request that must be refused with 422. */
    async faults(method, path, body?, headers?) {
      const answer = await send(method, path, body, headers);
      if (answer.status === 422) return answer.body.errors;
      throw new Error(`${method} ${path} answered ${answer.status}, not 422: ${JSON.stringify(answer.body)}`);
    },
  };
}
