import { once } from 'node:events';
import { createServer } from 'node:http';

/** A stand-in on a loopback port, closed when its test ends. `answer` returns [status, body, headers]. */
export function useHttpServers() {
  const servers = [];
  afterEach(() => servers.splice(0).forEach((server) => server.close().closeAllConnections()));
  return async (answer) => {
    const requests = [];
    const server = createServer(async (incoming, response) => {
      const body = Buffer.concat(await incoming.toArray()).toString();
      const request = { url: incoming.url, headers: incoming.headers, body };
      requests.push(request);
      const [status, content = {}, headers = {}] = await answer(request, requests.length);
      response.writeHead(status, headers).end(JSON.stringify(content));
    });
    servers.push(server);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return { url: `http://127.0.0.1:${server.address().port}`, requests };
  };
}
