/** Where a student's code is kept between visits: in a record of work, and by the frame's host. */
import { foundDraft, Place } from "../../work/place";
import { hashOfText, stored } from "../../work/storage";
import { Work } from "../../work/work";

/** Each starter has a draft of its own, so code from a link never overwrites what the student wrote. */
export const draftName = (id: string, starter: string): string =>
  `primality-draft ${location.pathname.replace(/index\.html$/, "")} ${id} ${hashOfText(starter)}`;

/** In a sheet, the code is `within` the sheet's record. Earlier releases kept the bare text, under the draft's name. */
export function placeFor(name: string, starter: string, within?: Place): Place {
  if (!within)
    return new Place(
      Work.named(name, () => foundDraft("code", stored(name))),
      "code",
      starter,
    );
  within.work.add(foundDraft(within.name, stored(name)));
  return new Place(within.work, within.name, starter);
}

/** The code that went to a SPLICE host with the last score. Other hosts never answer. */
export function askHostForDraft(take: (text: string) => void): void {
  const id = `${Math.random()}`;
  addEventListener("message", ({ source, data }) => {
    const ours = source === parent && data?.subject === "SPLICE.getState.response" && data.message_id === id;
    if (ours && typeof data.state?.source === "string") take(data.state.source);
  });
  parent.postMessage({ subject: "SPLICE.getState", message_id: id }, "*");
}
