import { defineTexts } from '@/shared/i18n';
import { de } from './de';
import { en } from './en';

export const { useT } = defineTexts({ en, de });
