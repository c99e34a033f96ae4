// Chromium, and a server on loopback.
import { execFileSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, normalize } from 'node:path';

import puppeteer, { type Browser, type Page, type Viewport } from 'puppeteer-core';

/** Generous, since a busy machine draws in software. */
export const patienceMilliseconds = 180_000;
const types: Partial<Record<string, string>> = { '.html': 'text/html', '.js': 'text/javascript' };

export function launch(): Promise<Browser> {
  return puppeteer.launch({
    executablePath: process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim(),
    pipe: true,
    timeout: patienceMilliseconds,
    protocolTimeout: patienceMilliseconds,
    args: [
      ...['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-quic', '--no-first-run'],
      ...['--disable-background-networking', '--disable-component-update', '--disable-sync'],
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  });
}

/** Serves the current folder until the program ends, and gives its address. */
export async function serve(): Promise<string> {
  const server = createServer((request, response) => {
    const path = join('.', normalize(decodeURIComponent(new URL(request.url ?? '', 'http://127.0.0.1').pathname)));
    const headers = {
      'Content-Type': types[extname(path)] ?? 'application/octet-stream',
      Connection: 'close',
      // These two give the page a fine clock.
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Embedder-Policy': 'require-corp',
    };
    readFile(path).then(
      (bytes) => response.writeHead(200, { ...headers, 'Content-Length': bytes.length }).end(bytes),
      () => response.writeHead(404, headers).end(),
    );
  });
  await new Promise<void>((resolve) => server.unref().listen(0, '127.0.0.1', resolve));
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

export interface Visit {
  page: Page;
  /** Exceptions, errors on the console, and WebGL's errors. */
  complaints: string[];
  requests: string[];
}

/** `prepare` runs in the page before its own scripts. */
export async function visit(
  browser: Browser,
  url: string,
  size: Viewport = { width: 640, height: 400 },
  prepare?: () => void,
): Promise<Visit> {
  const page = await browser.newPage();
  const seen: Visit = { page, complaints: [], requests: [] };
  page.setDefaultTimeout(patienceMilliseconds);
  page.on('pageerror', (error) => seen.complaints.push(String(error)));
  page.on('request', (request) => seen.requests.push(request.url()));
  page.on('console', (message) => {
    if (message.type() === 'error' || message.text().includes('INVALID_')) seen.complaints.push(message.text());
  });
  await page.setViewport(size);
  if (prepare) await page.evaluateOnNewDocument(prepare);
  await page.goto(url);
  return seen;
}
