<script lang="ts">
  import Page from '../ui/Page.svelte';
  import BandTable from './BandTable.svelte';
  import DefaultFields from './DefaultFields.svelte';
  import MaterialTable from './MaterialTable.svelte';
</script>

<Page title="Workshop">
  <MaterialTable />
  <BandTable />
  <DefaultFields />
</Page>
