// Prints all the English of the SDK and the app, as the file that a translator starts from.
import { catalogueOf, readSections } from "./catalogue.ts";

console.log(JSON.stringify(catalogueOf(await readSections()), null, 2));
