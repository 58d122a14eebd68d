import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { request, type Operation } from '../../api/client';
import { useAction } from '../../api/hooks';
import { Loading } from '../../ui/Async';
import { Form } from '../../ui/Form';
import { Card } from '../../ui/Page';
import { DropZone } from './DropZone';
import { FileOptions, type BindOption } from './FileOptions';
import { readAsBase64 } from './read-file';
import { Refusal } from './Refusal';

export type Options = Record<string, string | undefined>;

interface Props<Result, Input> {
  /** What the file lists, its forms, and the columns that it needs. */
  file: { of: string; forms: string; needs: string };
  operation: Operation<{ result: Result }, { input: Input }>;
  toInput: (fileBase64: string, options: Options) => NoInfer<Input>;
  /** What she agrees to by storing a file after this dry run. */
  confirming?: (result: Result) => Partial<NoInfer<Input>>;
  moreOptions?: (bind: BindOption) => ReactNode;
  submitLabel: (result: Result) => string;
  children: (result: Result) => ReactNode;
}

/** A file is checked by a dry run, and stored only once that has been seen. */
export function FileImport<Result, Input>({ operation, toInput, children, ...props }: Props<Result, Input>) {
  const [file, setFile] = useState<File | null>(null);
  const [options, setOptions] = useState<Options>({});
  const store = useAction(operation, () => setFile(null));
  const dryRun = useMutation({
    // The input is kept, so that what gets stored is exactly what was checked.
    async mutationFn(asked: { file: File; options: Options }) {
      const input = toInput(await readAsBase64(asked.file), asked.options);
      return { input, ...(await request(operation, { input: { ...input, dryRun: true } })) };
    },
  });
  const checked = dryRun.data;

  function check(file: File, options: Options) {
    setFile(file);
    setOptions(options);
    store.reset();
    dryRun.mutate({ file, options });
  }

  const bind: BindOption = (name) => ({
    name,
    value: options[name] ?? '',
    onValue: (value) => setOptions({ ...options, [name]: value || undefined }),
  });

  return (
    <>
      <DropZone {...props.file} fileName={file?.name} onFile={(next) => check(next, options)} />
      {file && (
        <Form
          action={checked ? store : { ...dryRun, error: null }}
          onEdit={dryRun.reset}
          submitLabel={checked ? props.submitLabel(checked.result) : 'Check the file'}
          onSubmit={() =>
            checked
              ? store.mutate({ input: { ...checked.input, ...props.confirming?.(checked.result) } })
              : check(file, options)
          }
        >
          {dryRun.error && (
            <Refusal error={dryRun.error} onMark={(decimalMark) => check(file, { ...options, decimalMark })} />
          )}
          <FileOptions bind={bind}>{props.moreOptions?.(bind)}</FileOptions>
          {dryRun.isPending && <Loading />}
          {checked && (
            <Card title="Dry run" lead="Nothing is stored yet. This is what the import would do.">
              {children(checked.result)}
            </Card>
          )}
        </Form>
      )}
      {store.data && (
        <Card title="Imported" lead="All of it is stored.">
          {children(store.data.result)}
        </Card>
      )}
    </>
  );
}
