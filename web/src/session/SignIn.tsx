import { ApiError } from '../api/client';
import { Brand } from '../shell/Brand';
import { TextField } from '../ui/fields';
import { Form } from '../ui/Form';
import { signIn } from './key';

export function SignIn({ refusal }: { refusal?: string }) {
  return (
    <main className="sign-in">
      <title>Sign in · Candor</title>
      <div className="sign-in-pitch">
        <Brand />
        <p className="sign-in-motto">Bid what a click is worth to you.</p>
        <p>Sponsored-search auctions in which the true value is the best bid, and every price has an explanation.</p>
      </div>
      <div className="sign-in-form">
        <h1>Sign in</h1>
        <Form
          error={refusal ? new ApiError(refusal, 'key') : null}
          onSubmit={(value) => signIn(value('key'))}
          submitLabel="Sign in"
        >
          <TextField
            name="key"
            label="Key"
            type="password"
            required
            hint="Your admin issues keys. This tab keeps yours until you close it."
          />
        </Form>
      </div>
    </main>
  );
}
