// The shapes of what the server sends, as the records of lectern.web define them. Values of the machine come as text,
// since JavaScript's numbers cannot hold 64 bits.

/**
 * @typedef {{ name: string, text: string, base?: string, isa: boolean, breakpoints: number[] }} Document
 * @typedef {{ origin: string, machine: string, documents: Document[], startValues: string }} Project
 * @typedef {{ id: string, revision: string, project: Project }} Draft
 *
 * @typedef {object} Opened
 * @property {Draft} draft
 * @property {boolean} isKept whether the draft exists on disk yet
 * @property {string[]} savable the documents that are files named on the command line
 * @property {"SINGLE" | "LINKED" | "RIVALS"} grouping
 * @property {Language} language
 * @property {string[]} notices
 *
 * @typedef {{ origin: string, machine: string, title: string, about: string }} Choice
 * @typedef {{ id: string, machine: string, title: string, savedAt: number }} DraftChoice
 * @typedef {{ name: string, title: string, summary: string, blank: string, examples: Choice[] }} MachineChoice
 * @typedef {{ files: Choice[], drafts: DraftChoice[], machines: MachineChoice[], notices: string[] }} Catalogue
 */

/**
 * @typedef {{ name: string, width: number, bits?: string, value?: Value }} Field
 * @typedef {{ word: string, usage: string, documentation: string }} Keyword
 *
 * @typedef {object} Entry
 * @property {number} opcode
 * @property {string[]} mnemonics
 * @property {string[]} notations
 * @property {string} documentation
 * @property {Field[]} fields
 * @property {string[]} effect
 *
 * @typedef {object} Language
 * @property {string[]} overview
 * @property {{ lineComments: string[], blockComments: boolean, quotes: string }} syntax
 * @property {string} registerPattern
 * @property {Keyword[]} keywords
 * @property {Entry[]} entries
 */

/**
 * @typedef {{ file: string, line: number }} Place
 * @typedef {{ row: number, column: number }} Position counted from 0, in UTF-16 units, as Ace counts
 * @typedef {{ isError: boolean, file: string, start?: Position, end?: Position, message: string, help: string }} Problem
 * @typedef {{ line: number, address: string, bytes: string, entry: number }} Line
 *
 * @typedef {object} Build
 * @property {Problem[]} problems
 * @property {Language} [language] missing while the ISA file has errors
 * @property {{ file: string, lines: Line[] }[]} listings
 * @property {string[]} labels
 * @property {View} [view] missing while there are errors
 */

/**
 * @typedef {{ hex: string, decimal: string }} Value
 * @typedef {{ name: string, location: string, value: Value, changed: boolean }} Cell
 * @typedef {{ cell: Cell, aliases: string, bits: number, role: string, used: boolean }} Register
 * @typedef {{ address: string, label: string, cells: Cell[], text: string }} Row
 * @typedef {{ rows: Row[], cellBits: number, hasWords: boolean, problem?: string }} Memory
 * @typedef {{ name: string, place?: Place, variables: Cell[] }} Frame
 * @typedef {{ address: string, text: string, fields: Field[], place?: Place }} Instruction
 * @typedef {{ name: string, processes: number, occupied: number[] }} Player
 * @typedef {{ step: number, processes: number[] }} Sample
 * @typedef {{ owners: number[], players: Player[], next: number[], history: Sample[] }} Arena
 * @typedef {{ kind: "OUTPUT" | "INPUT" | "NOTE", text: string }} Passage
 * @typedef {"PAUSED" | "GOING" | "BREAKPOINT" | "INPUT" | "ENDED" | "FAILED"} State
 *
 * @typedef {object} View
 * @property {number} step
 * @property {number} furthest
 * @property {{ state: State, message: string, problem?: Problem, place?: Place }} status
 * @property {Instruction[]} next
 * @property {Register[]} registers
 * @property {Memory} [memory]
 * @property {{ frames: Frame[], depth: number, isMachines: boolean }} stack
 * @property {Arena} [arena]
 * @property {Passage[]} transcript
 * @property {boolean} inputEnded
 */

export {};
