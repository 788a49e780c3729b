// The JSON that the server sends. The classes named *View, and Desk.Publish, write it. A value that is null is left out.

/**
 * @typedef {{en?: string, zh?: string}} Both
 * @typedef {{code: string, values: (string | number)[], detail?: string}} Problem
 * @typedef {{width: number, height: number, pages: string}} Dots
 *
 * @typedef {object} State
 * @property {number} version
 * @property {number} showing The number of the screen. An answer gives it back.
 * @property {boolean} simulated
 * @property {string} [port]
 * @property {string} [operator]
 * @property {'browser' | 'simulated'} [camera] Absent while the camera is off.
 * @property {{problem: Problem, file?: string}} [trouble]
 * @property {boolean} [mayBePowered] A unit was begun, and the board has not given its result.
 * @property {Lot} [lot]
 * @property {Screen} [screen] Absent while no board is connected.
 *
 * @typedef {object} Lot
 * @property {string} file
 * @property {string} name
 * @property {string} [supplier]
 * @property {string} [serialPattern]
 * @property {string} module
 * @property {number} records
 * @property {number} judged
 * @property {number} needed
 * @property {string} decision
 * @property {Both} [decided]
 * @property {number} [firstPass]
 * @property {{class: string, bad: number, atWorst: number, inspected: number, sample: number, reject: number}[]} classes
 * @property {Both[]} doubts
 * @property {number} moreDoubts
 * @property {boolean} canLiftHold
 * @property {Inspection[]} recent
 *
 * @typedef {object} Screen
 * @property {'connecting' | 'ready' | 'starting' | 'camera' | 'judging' | 'draining'} phase
 * @property {Problem} [notice]
 * @property {number} [unit]
 * @property {string} [serial]
 * @property {Step} [step]
 * @property {Camera} [camera]
 * @property {string} [whyByEye] Why the camera, which is on, does not judge this step.
 * @property {Next} [next]
 * @property {string[]} [faults]
 * @property {Inspection} [result]
 *
 * @typedef {{number: number, unfinished?: Inspection, isFinished: boolean, hasMorePanels: boolean}} Next
 *
 * @typedef {object} Camera
 * @property {'aiming' | 'watching' | 'failure' | 'question' | 'look'} stage
 * @property {number} frames How many have been looked at.
 * @property {number} [width]
 * @property {number} [height]
 * @property {[x: number, y: number][]} outline The picture's corners in the frame, clockwise from its top left.
 * @property {string[]} advice
 * @property {boolean} isMirrored
 * @property {boolean} canConfirmUp
 * @property {Both[]} findings Each has a photograph.
 * @property {Both[]} defects
 * @property {boolean} hasDamage
 *
 * @typedef {object} Step
 * @property {'step' | 'failing' | 'walk' | 'code'} state
 * @property {string} name
 * @property {number} index
 * @property {number} count
 * @property {string} [letters]
 * @property {boolean} canGoBack
 * @property {Both} [title]
 * @property {Both} [caption]
 * @property {number} [volume]
 * @property {Dots} [expected]
 * @property {Dots} [glass]
 * @property {number} voltsFromBest
 * @property {Both[]} defects
 * @property {boolean} hasDamage
 *
 * @typedef {object} Inspection
 * @property {number} number
 * @property {number} position
 * @property {string} [serial]
 * @property {string} at
 * @property {string} [operator]
 * @property {'pass' | 'major' | 'minor' | 'error' | 'stopped' | 'withdrawn'} outcome
 * @property {number} photos
 * @property {Both} findings
 *
 * @typedef {{inspections: Inspection[], hasVerdict: boolean, isOpen: boolean, hasOpenError: boolean}} Unit
 *
 * @typedef {object} ListedLot
 * @property {string} file
 * @property {string} name
 * @property {string} at
 * @property {string} [supplier]
 * @property {string} supplierKey
 * @property {string} module
 * @property {string} decision
 * @property {boolean} isSimulated
 * @property {boolean} isCopy
 * @property {number} judged
 * @property {number} needed
 * @property {number} panels
 * @property {number} passedFirst
 * @property {Record<string, number>} kinds
 *
 * @typedef {{lots: ListedLot[], unreadable: string[]}} Folder
 * @typedef {{modules: string[], levels: string[], aqls: number[], inspections: string[], kinds: Record<string, Both>}} Choices
 *
 * @typedef {object} Plan
 * @property {number} units
 * @property {Both} method
 * @property {{class: string, aql: number, sample: number, accept: number, reject: number, risks: string[]}[]} classes
 * @property {number[]} badShares
 * @property {string} due
 * @property {string} [dueInspection]
 * @property {boolean} isTooMild
 * @property {number} unreadable
 *
 * @typedef {object} View A part of the page. It is built once, and then follows the state.
 * @property {HTMLElement} node
 * @property {(state: State) => void} [update]
 * @property {HTMLElement} [focus] Where the keyboard starts.
 */

export {};
