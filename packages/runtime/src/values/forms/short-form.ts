import { axiosForm, gotForm } from "./clients";
import type { Form } from "./form";
import { httpForm, machineryForm } from "./node";
import { webForm } from "./web";

const FORMS: Form[] = IS_NODE ? [webForm, axiosForm, gotForm, httpForm, machineryForm] : [webForm, axiosForm];

/** What to write in the place of a request, a socket or the like. It is `undefined` for any other object. */
export const toShortForm: Form = (value, peek) => {
  for (let index = 0; index < FORMS.length; index++) {
    const form = FORMS[index]!(value, peek);
    if (form !== undefined) return form;
  }
  return undefined;
};
