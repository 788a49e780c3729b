// A rising chime for a pass, and a low buzz for a failure, so that the operator can keep their eyes on the fixture.

/** @type {Record<string, {wave: OscillatorType, hertz: number[], seconds: number}>} */
const SOUNDS = {
    pass: { wave: 'sine', hertz: [880, 1320], seconds: 0.14 },
    fail: { wave: 'square', hertz: [220, 165, 165], seconds: 0.22 },
    refused: { wave: 'triangle', hertz: [330], seconds: 0.12 },
};

/** @type {AudioContext | undefined} */
let audio;

export let isMuted = localStorage.getItem('muted') === 'true';

export function switchSound() {
    isMuted = !isMuted;
    localStorage.setItem('muted', String(isMuted));
    play('pass');
}

/** @param {'pass' | 'fail' | 'refused'} name */
export function play(name) {
    if (isMuted) {
        return;
    }
    const context = (audio ??= new AudioContext());
    void context.resume();
    const { wave, hertz, seconds } = SOUNDS[name];
    hertz.forEach((frequency, index) => {
        const start = context.currentTime + index * seconds;
        const tone = new OscillatorNode(context, { type: wave, frequency });
        const level = new GainNode(context);
        level.gain.setValueAtTime(0.25, start).exponentialRampToValueAtTime(0.01, start + seconds);
        tone.connect(level).connect(context.destination);
        tone.start(start);
        tone.stop(start + seconds);
    });
}
