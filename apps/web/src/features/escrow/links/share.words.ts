import { defineWords } from "@/words/defineWords";

export const t = defineWords("escrow.shareLink", {
  back: "Escrow",
  title: "Send this to your client",
  asks: "It asks for {price} for “{title}”.",
  qrCode: "QR code of the pay link",
  link: "Pay link",
  copy: "Copy link",
  copied: "The pay link is copied.",
  share: "Share",
  notShared: "This device could not share it. Copy the link, or save the file.",
  saveFile: "Save as a file",
  inFile: "This is a request for payment. To see it, go to {page} and open this file there.",
  tooLongForQr: "These terms are too long for a QR code. Send the link or the file.",
  tooLongForLink: "These terms are too long for a link, so they travel as a file. It tells your client how to open it.",
  once: "It can be paid once. Start work when it shows as paid.",
  sendToArbitrator:
    "Send it to the arbitrator too, so that they can accept. Your client sees their answer before paying.",
  sendToJurors: "Send it to the jurors too, so that they can read the terms.",
  oncePaid: "Once it is paid",
  withdraw: "Withdraw the link",
});
