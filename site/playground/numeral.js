export const numeral = count => count.toLocaleString('en');
