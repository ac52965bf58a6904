#!/usr/bin/env bash
# One shard of a sweep for each task of a Slurm job array. Submitting it again does only the missing shards.
#   sbatch --array=1-64 cluster/sweep.sbatch FOLDER 64 theorem-2 -n 38 --window 3 -p 2 -t 2
#   readcodes merge FOLDER/*.json
#SBATCH --job-name=readcodes-sweep
#SBATCH --cpus-per-task=1
set -euo pipefail
folder=${1:?Give the folder for the shards, their number, and then the arguments of sweep.}
shards=${2:?Give the number of shards after the folder.}
shard=${SLURM_ARRAY_TASK_ID:?Submit this with sbatch --array=1-$shards.}
shift 2
mkdir -p "$folder"

# Exit 1 means that the claim is refuted, which is a result and no failure of the job.
"${READCODES:-readcodes}" sweep "$@" --shard "$shard/$shards" --threads "${SLURM_CPUS_PER_TASK:-1}" \
  --output "$folder/$shard.json" --resume || [ $? -eq 1 ]
