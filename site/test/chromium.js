// A page in Chromium, which fails a test if it throws, misses a file or asks another host.
import assert from 'node:assert/strict';
import { after, afterEach } from 'node:test';
import { chromium } from './browsers.js';
import { origin } from './server.js';

const browser = await chromium();
after(browser.close);
export const { page } = browser;

const faults = [];
page.on('pageerror', error => faults.push(error.message));
page.on('request', request => {
  const url = request.url();
  if (!/^(data:|blob:)/.test(url) && !url.startsWith(origin)) faults.push(url);
});
page.on('response', response => response.ok() || faults.push(response.url()));
afterEach(() => assert.deepEqual(faults.splice(0), []));
