// A quick operator scans the next panel while the last unit is still ending. Those keys are kept for the next screen.

/** It is undefined while keys go to the screen as usual. @type {{text: string, isEnded: boolean} | undefined} */
let ahead;

export function startKeeping() {
    ahead ??= { text: '', isEnded: false };
}

/** Stops keeping keys. @returns What was typed meanwhile. */
export function takeTypedAhead() {
    const taken = ahead;
    ahead = undefined;
    return taken;
}

/** Keeps the keys that follow an answer which may end the unit. @param {Promise<unknown>} answer */
export async function endingUnit(answer) {
    startKeeping();
    try {
        await answer;
    } catch (error) {
        takeTypedAhead();
        throw error;
    }
}

/** @param {KeyboardEvent} event @returns {boolean} Whether the key was kept. */
export function keepTypedAhead(event) {
    const isEnd = event.key === 'Enter' || (event.key === 'Tab' && Boolean(ahead?.text));
    if (!ahead || !(isEnd || event.key.length === 1)) {
        return false;
    }
    event.preventDefault();
    ahead = isEnd ? { ...ahead, isEnded: true } : { text: (ahead.isEnded ? '' : ahead.text) + event.key, isEnded: false };
    return true;
}
