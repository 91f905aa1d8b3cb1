import { defineWords } from "../words/defineWords.ts";

export const say = defineWords("arguments", {
  hall: "The first argument must be a hall, as connect() returns.",
  notAnObject: "The second argument must be an object of named values, and it is of type {given}.",
  missing: "“{name}” is missing.",
  wrongType: "“{name}” must be of type {expected}, and it is of type {given}.",
  address: "“{name}” must be an address: 0x and 40 hexadecimal digits.",
  id: "“{name}” must be a record or its id, which is a whole number such as 12n.",
  unusable: "“{name}” does not have the form that this function takes.",
});
