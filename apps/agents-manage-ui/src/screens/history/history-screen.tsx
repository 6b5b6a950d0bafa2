import { GitBranchPlus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useBranches } from '../../data/project.ts';
import { setSearchParams, useSearchParam } from '../../routing/location.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { Page, PageHeader } from '../../ui/page.tsx';
import { Tab, TabList, TabPanel, Tabs } from '../../ui/tabs.tsx';
import { BranchList } from './branch-list.tsx';
import { NewBranchDialog } from './new-branch-dialog.tsx';
import { VersionBrowser } from './version-browser.tsx';

export default function HistoryScreen(): ReactNode {
  const tab = useSearchParam('tab') === 'branches' ? 'branches' : 'versions';
  const branches = useBranches().data;
  const [branching, setBranching] = useState(false);
  return (
    <Page width="wide">
      <PageHeader
        title="History"
        description="Every saved version of this project, and its branches."
        actions={
          <Button
            variant={tab === 'branches' ? 'primary' : 'secondary'}
            icon={GitBranchPlus}
            onClick={() => setBranching(true)}
          >
            Create branch
          </Button>
        }
      />
      <Tabs
        value={tab}
        onValueChange={(next) => setSearchParams({ tab: next === 'branches' ? next : undefined })}
        className="space-y-5"
      >
        <TabList aria-label="History">
          <Tab value="versions">Versions</Tab>
          <Tab value="branches">Branches {branches && <Badge>{branches.length}</Badge>}</Tab>
        </TabList>
        <TabPanel value="versions">
          <VersionBrowser />
        </TabPanel>
        <TabPanel value="branches">
          <BranchList />
        </TabPanel>
      </Tabs>
      {branching && <NewBranchDialog onClose={() => setBranching(false)} />}
    </Page>
  );
}
