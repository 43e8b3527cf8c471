// Talks to the server. Every call is a POST of JSON, relative to the page's base, which holds the token.

/** @import { Build, Catalogue, Draft, Opened, View } from "./types.js" */

/**
 * @typedef {object} Answers
 * @property {Record<string, unknown>} preferences
 * @property {unknown} prefer
 * @property {Catalogue} catalogue
 * @property {Opened} open
 * @property {string} keep
 * @property {Draft | null} delete
 * @property {{ name: string, text?: string }[]} disk
 * @property {unknown} save
 * @property {Build} build
 * @property {View} act
 * @property {unknown} interrupt
 */

export const CONFLICT = 409;
export const GONE = 410;
const FORBIDDEN = 403;

/** The server said no, or, with status 0, is not there. */
export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {string} message
   */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

const stopped = () => new Refusal(0, "Lectern has stopped. Start it again and open the address that it prints.");

/**
 * @template {keyof Answers} Name
 * @param {Name} name
 * @param {object} request
 * @param {boolean} keepalive whether the request should outlive the page
 * @returns {Promise<Answers[Name]>}
 */
export async function call(name, request = {}, keepalive = false) {
  const response = await fetch(`api/${name}`, { method: "POST", body: JSON.stringify(request), keepalive }).catch(
    () => {
      throw stopped();
    },
  );
  if (!response.ok) {
    // A later run on the same port has another token.
    throw response.status === FORBIDDEN ? stopped() : new Refusal(response.status, await response.text());
  }
  return response.json();
}
