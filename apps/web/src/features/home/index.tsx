"use client";

export { Welcome as Home } from "./Welcome";
