import { FileUp } from 'lucide-react';
import { useState } from 'react';

interface Props {
  of: string;
  forms: string;
  needs: string;
  fileName?: string;
  onFile: (file: File) => void;
}

export function DropZone({ of, forms, needs, fileName, onFile }: Props) {
  const [dragging, setDragging] = useState(false);
  const take = (files: FileList | null) => files?.[0] && onFile(files[0]);
  return (
    <label
      className="drop-zone"
      data-dragging={dragging}
      onDragOver={(event) => {
        event.preventDefault();
        setDragging(true);
      }}
      onDragLeave={() => setDragging(false)}
      onDrop={(event) => {
        event.preventDefault();
        setDragging(false);
        take(event.dataTransfer.files);
      }}
    >
      <FileUp />
      <strong>{fileName ?? `Drop a file of ${of} here, or choose one`}</strong>
      <span className="hint">
        {fileName ? 'Drop or choose another file to replace it.' : `${forms}, with columns for ${needs}.`}
      </span>
      <input
        className="visually-hidden"
        type="file"
        onChange={({ target }) => {
          take(target.files);
          // Otherwise the same file, once corrected, could not be chosen again.
          target.value = '';
        }}
      />
    </label>
  );
}
