/** Serves the built site on loopback. */
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import sirv from 'sirv';

export const DEFAULT_PORT = 4099;
const HOST = '127.0.0.1';

/** Takes any free port if `port` is busy. */
export async function serve(siteFolder: string, port: number): Promise<Server> {
  // sirv lists the folder once and answers from that list, so no request can name a file outside it.
  const files = sirv(siteFolder, {
    etag: true,
    setHeaders(response) {
      response.setHeader('Cache-Control', 'no-cache');
      response.setHeader('X-Content-Type-Options', 'nosniff');
    },
  });
  const server = createServer((request, response) => {
    if (request.method === 'GET' || request.method === 'HEAD') files(request, response);
    else response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  });
  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    await once(server.listen(0, HOST), 'listening');
  }
  return server;
}

export function addressOf(server: Server): string {
  const address = server.address();
  return `http://${HOST}:${typeof address === 'object' ? address?.port : address}/`;
}
