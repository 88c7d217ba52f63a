"use client";

import { Timer } from "lucide-react";
import { useEffect, useEffectEvent, useState, type ReactNode } from "react";
import { Badge } from "../../primitives/badge";
import styles from "./quiz-clock.module.css";

const TICK_MS = 500;
const LAST_SECONDS_MS = 4000;

function digits(seconds: number): string {
  const two = (part: number): string => String(Math.floor(part) % 60).padStart(2, "0");
  const rest = `${two(seconds / 60)}:${two(seconds)}`;
  return seconds < 3600 ? rest : `${Math.floor(seconds / 3600)}:${rest}`;
}

/** Spoken when it changes. The digits are not, or they would drown everything else. */
function warning(seconds: number): string {
  if (seconds < 0) return "Your time is over.";
  if (seconds < 60) return "Less than a minute is left.";
  return seconds < 300 ? "Less than five minutes are left." : "";
}

interface QuizClockProps {
  /** A new object each time that the server has been asked. */
  quiz: { readonly msLeft: number | null };
  /** Called again and again just before the end, to save what can be saved. */
  onLastSeconds?: () => void;
}

/** Counts down from what the server said was left, so the device's own time has no say. */
export function QuizClock({ quiz, onLastSeconds }: QuizClockProps): ReactNode {
  const [tick, setTick] = useState({ quiz, ms: quiz.msLeft });
  const hurry = useEffectEvent(() => onLastSeconds?.());
  useEffect(() => {
    if (quiz.msLeft === null) return;
    const end = performance.now() + quiz.msLeft;
    const timer = setInterval(() => {
      const ms = end - performance.now();
      setTick({ quiz, ms });
      if (ms < 0) clearInterval(timer);
      else if (ms < LAST_SECONDS_MS) hurry();
    }, TICK_MS);
    return () => clearInterval(timer);
  }, [quiz]);

  const ms = tick.quiz === quiz ? tick.ms : quiz.msLeft;
  if (ms === null) return null;
  const seconds = Math.floor(ms / 1000);
  const tone =
    seconds < 0 ? "neutral" : seconds < 60 ? "danger" : seconds < 300 ? "warning" : "accent";
  return (
    <>
      <Badge tone={tone}>
        <Timer />
        <span role="timer" aria-label="Time left" className={styles.digits}>
          {seconds < 0 ? "Time is over" : digits(seconds)}
        </span>
      </Badge>
      <span aria-live="assertive" className="visually-hidden">
        {warning(seconds)}
      </span>
    </>
  );
}
