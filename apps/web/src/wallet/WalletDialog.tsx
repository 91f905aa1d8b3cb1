import "@rainbow-me/rainbowkit/styles.css";
import { darkTheme, lightTheme, RainbowKitProvider, useConnectModal } from "@rainbow-me/rainbowkit";
import { useEffect, useRef } from "react";
import { currentLanguage } from "@/words/language";
import { rainbowLocale } from "./rainbowLocale";

const themed = (base: typeof lightTheme | typeof darkTheme): ReturnType<typeof lightTheme> => {
  const theme = base({
    accentColor: "var(--color-accent)",
    accentColorForeground: "var(--color-on-accent)",
    borderRadius: "small",
  });
  const colors = { modalBackground: "var(--color-card)", modalTextSecondary: "var(--color-muted)" };
  return { ...theme, colors: { ...theme.colors, ...colors }, fonts: { body: "var(--font-sans)" } };
};
const THEME = { lightMode: themed(lightTheme), darkMode: themed(darkTheme) };

/** RainbowKit marks each wallet's icon as an image with no name. The name is beside it, so it is decoration. */
function hideIcons(): () => void {
  const observer = new MutationObserver(() => {
    for (const icon of document.querySelectorAll("[data-rk] [role=img]:not([aria-label], [aria-hidden])")) {
      icon.setAttribute("aria-hidden", "true");
    }
  });
  observer.observe(document.body, { childList: true, subtree: true });
  return () => observer.disconnect();
}

/** RainbowKit's dialog. It opens whenever `requests` goes up. */
export default function WalletDialog({ requests }: { requests: number }) {
  useEffect(hideIcons, []);
  const locale = rainbowLocale(currentLanguage()?.tag);
  return (
    <RainbowKitProvider theme={THEME} modalSize="compact" locale={locale} appInfo={{ appName: "Guildhall" }}>
      <Opener requests={requests} />
    </RainbowKitProvider>
  );
}

function Opener({ requests }: { requests: number }) {
  const { openConnectModal } = useConnectModal();
  const answered = useRef(0);
  useEffect(() => {
    if (!openConnectModal || answered.current === requests) return;
    answered.current = requests;
    openConnectModal();
  }, [openConnectModal, requests]);
  return null;
}
