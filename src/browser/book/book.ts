/** What a book in one file gains with a script. Reading, links, contents and index need none. */

import { enhance } from '../article/index.ts';
import { initActions } from '../layout/actions.ts';
import { initPopups } from '../popups/index.ts';
import { initViewer } from '../viewer/index.ts';
import { offerToSaveBook } from '../viewer/save.ts';
import { initContents } from './contents.ts';
import { followDeepLink } from './deep-links.ts';
import { handOutSharedFiles } from './shared-files.ts';
import { copyOfTopic } from './topics.ts';

offerToSaveBook();
handOutSharedFiles();
initPopups(copyOfTopic);
initContents();
initActions();
enhance(document.body);
initViewer();
followDeepLink();
