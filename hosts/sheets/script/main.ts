// What runs on Google's servers: the formulas, and the sidebar's way into the spreadsheet.
export { calculate } from "./formulas";
export { serve } from "./server";
