// The page's two languages. words.json has each text in both: English, then Chinese.

/** @type {Record<string, [string, string]>} */
const words = await (await fetch('words.json')).json();

/** @type {'en' | 'zh'} */
export let language = (localStorage.getItem('language') ?? navigator.language).startsWith('zh') ? 'zh' : 'en';

export function switchLanguage() {
    language = language === 'en' ? 'zh' : 'en';
    localStorage.setItem('language', language);
}

/** @param {string} key @param {(string | number | undefined)[]} values They fill the places {0}, {1} and so on. */
export function t(key, ...values) {
    return words[key][language === 'en' ? 0 : 1].replace(/\{(\d)\}/g, (_, index) => String(values[index] ?? ''));
}

/** @param {import('./types.js').Both | undefined} both A text that the server has sent in both languages. */
export function said(both) {
    return both?.[language] ?? '';
}

/** @param {import('./types.js').ProblemCode} problem */
export function explain(problem) {
    return t(`problem.${problem.code}`, ...problem.values);
}

/** @param {string} at As in "2026-03-04T09:30:00+08:00". It is shown in the time of the bench that recorded it. */
export function time(at) {
    return at.slice(0, 16).replace('T', ' ');
}
