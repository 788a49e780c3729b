/**
 * @typedef {object} View A part of the page. It is built once, and then follows the state.
 * @property {HTMLElement} node
 * @property {(state: State) => void} [update]
 * @property {(text: string, isEnded: boolean) => void} [takeTyping] Is given what was typed just before it came.
 * @property {HTMLElement} [focus] Where the keyboard starts.
 */

export {};

// PageTypesTests writes the rest from the server's records, which explain the fields. A value that is null is left out.
/**
 * @typedef {{'seen': Request, 'operator': Request & {name?: string}, 'camera': Request & {name?: string},
 *     'webcam': Request & {settings?: Record<string, string>, lost?: string}, 'connect': Request & {name?: string},
 *     'open': Request, 'close': Request, 'note': Request & {text?: string}, 'serial': Request & {text?: string},
 *     'defect': Request & {class?: string, kind?: string, text?: string}, 'unphoto': Request, 'condemn': Request,
 *     'withdraw': Request & {text?: string}, 'not-resubmitted': Request & {text?: string},
 *     'decide': Request & {decision?: string, name?: string, text?: string}, 'scan': Request & {fault?: string,
 *     reason?: string, text?: string}, 'another': Request & {fault?: string, reason?: string, text?: string},
 *     'same': Request & {fault?: string, reason?: string, text?: string}, 'redo': Request & {fault?: string, reason?: string,
 *     text?: string}, 'approved': Request & {fault?: string, reason?: string, text?: string}, 'skip': Request, 'more': Request,
 *     'pass': Request & {volume?: number}, 'code': Request & {text?: string}, 'fail': Request & {column?: number, row?: number,
 *     class?: string, kind?: string, text?: string}, 'damage': Request & {class?: string, kind?: string, text?: string},
 *     'undamage': Request, 'confirm': Request, 'walk': Request, 'back': Request, 'trouble': Request, 'stop': Request,
 *     'by-eye': Request, 'learn': Request, 'agree': Request, 'overrule': Request, 'dismiss': Request, 'wipe': Request}} Verbs
 * @typedef {{lot?: string, showing?: number, unit?: number, step?: string}} Request
 * @typedef {{module?: string, size?: number, level?: string, major?: number, minor?: number, inspection?: string,
 *     name?: string, supplier?: string, part?: string, order?: string, dateCode?: string, inspector?: string,
 *     serialPattern?: string, all?: boolean, resubmitted?: boolean, notResubmitted?: string}} NewLot
 * @typedef {{version: number, showing: number, simulated: boolean, port?: string, operator?: string,
 *     camera?: 'browser' | 'simulated', trouble?: Trouble, mayBePowered: boolean, lot?: Lot, screen?: Screen,
 *     cameraLost?: 'unplugged' | 'denied' | 'busy'}} State
 * @typedef {{total: number, partSize: number, units: Unit[]}} Units
 * @typedef {{lots: ListedLot[], unreadable: string[]}} Folder
 * @typedef {{modules: string[], levels: string[], aqls: number[], inspections: string[], kinds: Record<string, Both>,
 *     majorKinds: string[]}} Choices
 * @typedef {{units: number, method: Both, classes: ClassPlan[], badShares: number[], due: string, dueInspection?: string,
 *     isTooMild: boolean, unreadable: number, earlier?: Both}} Plan
 * @typedef {{file: string}} Created
 * @typedef {{total: number, units: Sighting[]}} Search
 * @typedef {{problem: ProblemCode, file?: string}} Trouble
 * @typedef {{file: string, name: string, supplier?: string, serialPattern?: string, module: string, records: number,
 *     judged: number, needed: number, decision: 'incomplete' | 'accept' | 'reject' | 'hold', decided?: Both,
 *     firstPass?: number, classes: Class[], doubts: Both[], moreDoubts: number, canLiftHold: boolean, recent: Inspection[],
 *     advice: Both, warnings: Both, isResubmitted: boolean, canDenyResubmission: boolean, columns: number, rows: number}} Lot
 * @typedef {{phase: 'no-board' | 'connecting' | 'ready' | 'starting' | 'camera' | 'judging' | 'draining',
 *     notice?: ProblemCode, unit?: number, serial?: string, step?: Step, next?: Next, faults?: string[], camera?: Camera,
 *     whyByEye?: string, result?: Inspection, earlier?: Both, approval?: Approval, canSaveFrames: boolean}} Screen
 * @typedef {{inspections: Inspection[], hasVerdict: boolean, isOpen: boolean, hasOpenError: boolean}} Unit
 * @typedef {{file: string, name: string, at: string, supplier?: string, supplierKey: string, module: string,
 *     decision: 'incomplete' | 'accept' | 'reject' | 'hold', isSimulated: boolean, isCopy: boolean, judged: number,
 *     needed: number, panels: number, passedFirst: number, kinds: Record<string, number>, order?: string, dateCode?: string,
 *     like: NewLot, contrast?: Contrast}} ListedLot
 * @typedef {{en?: string, zh?: string}} Both
 * @typedef {{class: 'not-run' | 'pass' | 'minor' | 'major', aql: number, sample: number, accept: number, reject: number,
 *     risks: string[]}} ClassPlan
 * @typedef {{serial: string, correctedTo?: string, number: number, at: string, outcomes: string[], file: string,
 *     lot: string, decision: 'incomplete' | 'accept' | 'reject' | 'hold'}} Sighting
 * @typedef {{code: string, values: (string | number)[], detail?: string}} ProblemCode
 * @typedef {{class: 'not-run' | 'pass' | 'minor' | 'major', bad: number, atWorst: number, inspected: number,
 *     sample: number, reject: number}} Class
 * @typedef {{number: number, position: number, serial?: string, at: string, operator?: string, outcome: string,
 *     photos: number, questionPhotos: number, needsReason: boolean, findings: Both}} Inspection
 * @typedef {{state: 'demo' | 'show' | 'ready' | 'busy' | 'step' | 'walk' | 'failing' | 'code' | 'verdict' | 'picture',
 *     name?: string, index: number, count: number, letters?: string, canGoBack: boolean, title?: Both, caption?: Both,
 *     volume?: number, expected?: Dots, glass?: Dots, voltsFromBest: number, defects: Both[], hasDamage: boolean,
 *     held?: HeldDefect}} Step
 * @typedef {{number: number, unfinished?: Inspection, isFinished: boolean, hasMorePanels: boolean}} Next
 * @typedef {{stage: 'aiming' | 'learning' | 'watching' | 'failure' | 'question' | 'look' | 'confirm', frames: number,
 *     width?: number, height?: number, outline: number[][], advice: string[], seesWell: boolean, findings: Finding[],
 *     defects: Both[], canTakeBack: boolean, held?: HeldDefect}} Camera
 * @typedef {{kind?: 'sample' | 'unit', number?: number, need: 'needed' | 'changed' | 'differ', whyFailed?: string,
 *     unitToShow?: Inspection, isJustShown: boolean, canSave: boolean}} Approval
 * @typedef {{cells: Both[], advice: Both}} Contrast
 * @typedef {{width: number, height: number, pages: string}} Dots
 * @typedef {{defect: Both, raised: Both}} HeldDefect
 * @typedef {{text: Both, place?: GlassArea, isShade: boolean}} Finding
 * @typedef {{left: number, top: number, width: number, height: number}} GlassArea
 */
