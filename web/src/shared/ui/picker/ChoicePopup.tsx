import { ChoiceList } from './ChoiceList';
import type { Choosing } from './Picker';
import { Popup } from './Popup';
import type { Opener } from './PopupButton';

export default function ChoicePopup({ opener, onChoose, ...choosing }: Choosing<string> & { opener: Opener }) {
  return (
    <Popup opener={opener} label={choosing.label}>
      <ChoiceList
        {...choosing}
        opener={opener}
        onChoose={(value) => {
          opener.close();
          onChoose(value);
        }}
      />
    </Popup>
  );
}
