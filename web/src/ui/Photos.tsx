// The pictures of a photo calendar: their order, captions and crops.

import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";

import type { Box } from "../engine/types";
import { isCover, type Photo, photoName, photosOf, withPhotos } from "../project/photos";
import { change, project, settled, summary } from "../state";
import { say } from "../words";
import { Check, FileButton, TextInput, useAhead } from "./fields";
import { IconButton } from "./Icon";
import { Messages } from "./Messages";
import { SettingField } from "./SettingField";
import { addFiles, wantedPage } from "./view";

/** How far an arrow key moves the crop, as a share of the picture. */
const KEY_STEP = 0.03;
/** A crop that keeps more than this of both sides keeps all. */
const WHOLE_SHARE = 0.995;
const DRAG_TYPE = "application/x-agendum-photo";

function changePhotos(
  make: (photos: Photo[]) => Photo[],
  options?: Parameters<typeof change>[1],
): Promise<boolean> {
  return change((project) => withPhotos(project, make(photosOf(project))), options);
}

function move(from: number, to: number): Promise<boolean> {
  return changePhotos((photos) =>
    photos.toSpliced(from, 1).toSpliced(to, 0, ...photos.slice(from, from + 1)),
  );
}

/** A row keeps its picture and the focus when the files are numbered anew. */
const rowKeys = new WeakMap<Blob, number>();
let rowCount = 0;

function rowKey(blob: Blob): number {
  if (!rowKeys.has(blob)) rowKeys.set(blob, rowCount++);
  return rowKeys.get(blob) ?? 0;
}

export function Photos(): JSX.Element {
  const photos = photosOf(project.value);
  const movableCount = photos.filter(({ path }) => !isCover(path)).length;
  return (
    <section id="setting-photos">
      <h2>{say("tab.photos")}</h2>
      <div class="drop-zone">
        <p>{say("photos.invitation")}</p>
        <div class="buttons">
          <FileButton label={say("photos.choose")} accept="image/*" takesSeveral onFiles={addFiles} />
        </div>
      </div>
      {["photos", "captions", "photo_focus"].map((key) => (
        <Messages key={key} at={`setting-${key}`} />
      ))}
      {photos.length > 0 && (
        <>
          <p class="hint">{say("photos.how")}</p>
          <ol class="rows">
            {photos.map((photo, index) => (
              <PhotoRow key={rowKey(photo.blob)} photo={photo} index={index} movableCount={movableCount} />
            ))}
          </ol>
          <SettingField name="photo_fit" />
        </>
      )}
    </section>
  );
}

function PhotoRow({
  photo,
  index,
  movableCount,
}: {
  photo: Photo;
  index: number;
  movableCount: number;
}): JSX.Element {
  const name = photoName(photo);
  const crop = summary.value?.crops[photo.path];
  const page = crop && summary.value?.pages[crop.page];
  const isMovable = index < movableCount;
  const set = (changed: Partial<Photo>, step?: string): Promise<boolean> =>
    changePhotos(
      (photos) => photos.map((other) => (other.blob === photo.blob ? { ...other, ...changed } : other)),
      { step },
    );
  const frame = async (focus: string, step?: string): Promise<void> => {
    if (crop) wantedPage.value = { index: crop.page };
    await set({ focus }, step);
    await settled();
  };
  const moveBy = async (places: number): Promise<void> => {
    const button = document.activeElement as HTMLElement | null;
    await move(index, index + places);
    // An element that is moved in the document loses the focus.
    requestAnimationFrame(() => button?.focus());
  };
  const drop = ({ dataTransfer }: DragEvent): void => {
    const from = dataTransfer?.getData(DRAG_TYPE);
    if (from && isMovable) void move(Number(from), index);
  };
  const isWhole = crop !== undefined && Math.min(crop.kept[2], crop.kept[3]) > WHOLE_SHARE;
  return (
    <li id={`photo-${index}`} class="photo" aria-label={name} onDrop={drop}>
      <Crop
        photo={photo}
        kept={isWhole ? undefined : crop?.kept}
        onMove={(focus) => frame(focus, `crop of ${photo.path}`)}
      />
      <div>
        <h3
          draggable={isMovable}
          onDragStart={({ dataTransfer }) => dataTransfer?.setData(DRAG_TYPE, String(index))}
        >
          {crop?.page === 0 && summary.value?.bookmarks[0]?.[1] !== 0
            ? say("photos.cover")
            : (page?.label ?? say("photos.unused"))}
        </h3>
        {isMovable && (
          <TextInput
            label={say("photos.caption")}
            placeholder={say("photos.caption")}
            value={photo.caption ?? ""}
            onCommit={(caption) => set({ caption }, `caption of ${photo.path}`)}
          />
        )}
        {crop && (
          <Check
            label={say("photos.fill")}
            isOn={photo.focus === undefined ? !isWhole : photo.focus !== "fit"}
            onSwitch={(isOn) => frame(isOn ? "fill" : "fit")}
          />
        )}
        <div class="row">
          <IconButton
            icon="up"
            label={say("photos.earlier", { name })}
            isDisabled={!isMovable || index === 0}
            onClick={() => moveBy(-1)}
          />
          <IconButton
            icon="down"
            label={say("photos.later", { name })}
            isDisabled={index + 1 >= movableCount}
            onClick={() => moveBy(1)}
          />
          <IconButton
            icon="remove"
            label={say("remove", { name })}
            onClick={() =>
              changePhotos((photos) => photos.filter(({ blob }) => blob !== photo.blob), {
                saying: say("removed", { name }),
              })
            }
          />
        </div>
      </div>
      <Messages at={`photo-${index}`} />
    </li>
  );
}

interface CropProps {
  photo: Photo;
  /** The part that the engine prints, unless that is all. */
  kept: Box | undefined;
  onMove: (focus: string) => unknown;
}

/** The whole picture, with a frame over what is printed. */
function Crop({ photo, kept: printed, onMove }: CropProps): JSX.Element {
  const address = useMemo(() => URL.createObjectURL(photo.blob), [photo.blob]);
  useEffect(() => () => URL.revokeObjectURL(address), [address]);
  const [settledBox, setBox] = useAhead(printed);
  const [drag, setDrag] = useState<{ x: number; y: number; start: Box; box: Box } | null>(null);
  const picture = (
    <img src={address} alt={photoName(photo)} loading="lazy" decoding="async" draggable={false} />
  );
  const box = drag?.box ?? settledBox;
  if (!box) return <div class="crop">{picture}</div>;

  const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;
  const commit = (moved: Box): void =>
    setBox(moved, () => onMove(`${percent(moved[0] + moved[2] / 2)} ${percent(moved[1] + moved[3] / 2)}`));
  const follow = (event: PointerEvent & { currentTarget: HTMLElement }): void => {
    const whole = event.currentTarget.parentElement?.getBoundingClientRect();
    if (drag && whole)
      setDrag({
        ...drag,
        box: shifted(
          drag.start,
          (event.clientX - drag.x) / whole.width,
          (event.clientY - drag.y) / whole.height,
        ),
      });
  };
  const press = (event: KeyboardEvent): void => {
    const [across, down] =
      { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key] ?? [];
    if (across === undefined || down === undefined) return;
    event.preventDefault();
    commit(shifted(box, across * KEY_STEP, down * KEY_STEP));
  };
  const [left, top, width, height] = box;
  const isWide = width < height;
  const travelled = isWide ? left / (1 - width) : top / (1 - height);
  return (
    <div class="crop">
      {picture}
      <div
        class="frame"
        role="slider"
        tabIndex={0}
        aria-label={say("photos.crop", { name: photoName(photo) })}
        aria-orientation={isWide ? "horizontal" : "vertical"}
        aria-valuenow={Math.round(travelled * 100)}
        style={{ left: percent(left), top: percent(top), width: percent(width), height: percent(height) }}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          setDrag({ x: event.clientX, y: event.clientY, start: box, box });
        }}
        onPointerMove={follow}
        onPointerUp={() => drag && drag.box !== drag.start && commit(drag.box)}
        onLostPointerCapture={() => setDrag(null)}
        onKeyDown={press}
      />
    </div>
  );
}

function shifted([left, top, width, height]: Box, across: number, down: number): Box {
  const within = (start: number, length: number): number => Math.max(0, Math.min(start, 1 - length));
  return [within(left + across, width), within(top + down, height), width, height];
}
